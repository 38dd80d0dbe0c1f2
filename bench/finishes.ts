// Runs each finish, on a soft look and on a sharp one, beside Paper's nearest shader in one browser.
import { chromium } from '@playwright/test';
import { launchOptions } from '../scripts/browser.js';
import { FINISH_NAMES, type FinishName } from '../src/orbs/finishes/library.js';
import { type ContenderName, createArena, type Match } from './arena.js';
import { drawCosts, drawnFrames } from './measure.js';
import { cpuCosts } from './on-the-cpu.js';
import { round } from './race.js';

const LOOKS = { soft: 'mesh', sharp: 'dunes' } as const;

const NEAREST: Partial<Record<FinishName, string>> = { fluted: 'fluted', stipple: 'grain' };

const browser = await chromium.launch(launchOptions());
const arena = await createArena(browser, ['orbfield', 'paper']);

const rows: Record<string, unknown> = {};
for (const finish of FINISH_NAMES.filter((name) => name !== 'none')) {
  const peer = NEAREST[finish] ?? 'dithering';
  const matches: [ContenderName, Match][] = [
    ['paper', { look: peer }],
    ['orbfield', { look: LOOKS.soft, finish }],
    ['orbfield', { look: LOOKS.sharp, finish }],
  ];
  const [peerMs, softMs, sharpMs] = (await drawCosts(arena, matches)) as [number, number, number];
  const page = await arena.open('orbfield', { look: LOOKS.soft, finish });
  const { fps } = await drawnFrames(page);
  await page.close();
  rows[finish] = {
    Paper: `${peer}, ${round(peerMs)} ms`,
    'draw ms': round(softMs),
    ratio: round(peerMs / softMs),
    fps: round(fps),
    [`on ${LOOKS.sharp}, ms`]: round(sharpMs),
    [`on ${LOOKS.sharp}, ratio`]: round(peerMs / sharpMs),
    ...(await cpuCosts(arena, { look: LOOKS.soft, finish })),
  };
}
console.table(rows);
arena.close();
await browser.close();
