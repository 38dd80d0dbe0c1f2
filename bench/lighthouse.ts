// Runs Lighthouse's mobile audit on the built landing page, and prints the scores of each run.
import { chromium } from '@playwright/test';
import lighthouse from 'lighthouse';
import { launchOptions } from '../scripts/browser.js';
import { freePort, listen, staticFiles } from '../scripts/static-server.js';

const RUNS = 5;
const METRICS = {
  'LCP ms': 'largest-contentful-paint',
  'TBT ms': 'total-blocking-time',
  CLS: 'cumulative-layout-shift',
};

const { server, url } = await listen(staticFiles('dist/site'));
const rows: Record<string, number>[] = [];
for (let run = 0; run < RUNS; run++) {
  const port = await freePort();
  const options = launchOptions();
  const args = [...(options.args ?? []), `--remote-debugging-port=${port}`];
  const browser = await chromium.launch({ ...options, args });
  const result = await lighthouse(url, { port, logLevel: 'error' });
  await browser.close();
  if (!result) throw new Error('Lighthouse gave no report');

  const { categories, audits } = result.lhr;
  const scores = Object.values(categories).map(({ id, score }) => [
    id,
    Math.round(Number(score) * 100),
  ]);
  const metrics = Object.entries(METRICS).map(([name, id]) => [
    name,
    Number(audits[id]?.numericValue?.toPrecision(3)),
  ]);
  rows.push(Object.fromEntries([...scores, ...metrics]));
}
console.table(rows);
server.close();
