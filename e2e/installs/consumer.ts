// A copy of e2e/consumer outside the checkout, with the packed tarball installed in it.
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { capture } from '../../bench/pixels.js';
import { packFull } from '../../scripts/pack/tarballs.js';
import { listen, staticFiles } from '../../scripts/static-server.js';
import { installProbe } from '../support/probes.js';
import { test as base, expect, expectMoving } from '../support/test.js';
import { installWith, run } from './shell.js';

async function installConsumer(folder) {
  cpSync('e2e/consumer', folder, { recursive: true });
  mkdirSync(join(folder, 'out'));
  const tarball = packFull(folder);
  installWith(tarball, folder);
  const { server, url } = await listen(staticFiles(folder));
  return {
    folder,
    tarball,
    server,
    url,
    run: (command, cwd = folder) => run(command, cwd),
    writePage(name, html) {
      writeFileSync(join(folder, 'out', name), `<!doctype html>${html}`);
      return `${url}out/${name}`;
    },
  };
}

export const test = base.extend({
  consumer: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const folder = mkdtempSync(join(tmpdir(), 'orbfield-consumer-'));
      const consumer = await installConsumer(folder);
      await use(consumer);
      consumer.server.close();
      rmSync(folder, { recursive: true, force: true });
    },
    { scope: 'worker' },
  ],

  page: async ({ page }, use) => {
    await page.addInitScript(installProbe);
    await page.route('**/favicon.ico', (route) => route.fulfill());
    await use(page);
  },
});

/** The share of the screen that is mostly that channel: 0 for red, 2 for blue. */
export async function shareOf(page, channel) {
  const { data } = await capture(page);
  let count = 0;
  for (let start = 0; start < data.length; start += 4) {
    if (data[start + channel] - data[start + 2 - channel] > 120) count++;
  }
  return count / (data.length / 4);
}

export async function expectOrbs(page, channel = 0) {
  await expectMoving(page);
  await expect.poll(() => page.evaluate(() => probe.glDraws)).toBeGreaterThan(3);
  await expect.poll(() => shareOf(page, channel)).toBeGreaterThan(0.03);
}

export function expectSoundPackage(tarball) {
  expect(run(`npx publint run "${tarball}" --strict`, resolve())).toContain('All good');
  expect(run(`npx attw "${tarball}" --profile esm-only`, resolve())).not.toMatch(/❌|💀|🥴/u);
}
