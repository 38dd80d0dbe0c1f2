// Runs Orbfield beside its peers in one browser, and prints what each costs.
import { cpus } from 'node:os';
import { chromium, type Locator } from '@playwright/test';
import { launchOptions } from '../scripts/browser.js';
import { listen, staticFiles } from '../scripts/static-server.js';
import { type ContenderName, createArena, FULL_HD, ULTRA_HD } from './arena.js';
import { drawCosts, pictureAt, playback } from './measure.js';
import { largestStep, psnr, shimmer } from './pixels.js';
import { round } from './race.js';

const NAMES: ContenderName[] = ['orbfield', 'reference', 'css-blur', 'paper'];
const SEEDS = ['bench', 'acme', 'north', 'tide', 'ember', 'kite', 'moss', '42'];
const DRAGGED = ['Hue', 'Count', 'Size', 'Blur', 'Grain'];
const FRAME_SECONDS = 1 / 60;

const browser = await chromium.launch(launchOptions());
const arena = await createArena(browser, NAMES);

async function printCosts(): Promise<void> {
  const [orbfield, ultraHd, reference, paper] = (await drawCosts(arena, [
    ['orbfield'],
    ['orbfield', { size: ULTRA_HD }],
    ['reference'],
    ['paper'],
  ])) as [number, number, number, number];
  // A CSS filter is drawn by the compositor, where a script cannot time it.
  const drawMs = { orbfield, reference, paper, 'css-blur': undefined };

  const rows: Record<string, unknown> = {};
  let ourCpuMs: number | undefined;
  for (const name of NAMES) {
    const page = await arena.open(name);
    await page.evaluate(() => window.contender.play());
    const { fps, cpuMsPerFrame } = await playback(browser, page);
    const draw = drawMs[name];
    ourCpuMs ??= cpuMsPerFrame;
    rows[name] = {
      ...(draw && { 'draw ms': round(draw), 'draw ratio': round(draw / orbfield) }),
      'CPU ms': round(cpuMsPerFrame),
      'CPU ratio': round(cpuMsPerFrame / ourCpuMs),
      fps: round(fps),
    };
    await page.close();
  }
  console.table(rows);
  console.log(`Drawing at 4K: ${round(ultraHd)} ms, ${round(ultraHd / orbfield)} times 1080p`);
}

/** Moves a slider to and fro, by a step in every frame. */
function drag(slider: Locator): Promise<void> {
  return slider.evaluate((range: HTMLInputElement) => {
    const secondsPerSwing = 3;
    setInterval(() => {
      const share = (1 + Math.sin((performance.now() / 1000 / secondsPerSwing) * 2 * Math.PI)) / 2;
      range.valueAsNumber = Number(range.min) + share * (Number(range.max) - Number(range.min));
      range.dispatchEvent(new Event('input'));
    }, 1000 / 60);
  });
}

async function printSite(): Promise<void> {
  const { server, url } = await listen(staticFiles('dist/site'));
  const rows: Record<string, unknown> = {};
  for (const slider of [undefined, ...DRAGGED]) {
    const page = await browser.newPage({ viewport: FULL_HD });
    await page.goto(slider ? `${url}studio/?seed=bench&background=gradient` : url, {
      waitUntil: 'networkidle',
    });
    if (slider) await drag(page.getByRole('slider', { name: slider, exact: true }));
    const { fps, cpuMsPerFrame } = await playback(browser, page);
    rows[slider ? `studio, dragging ${slider}` : 'landing page'] = {
      fps: round(fps),
      'CPU ms': round(cpuMsPerFrame),
    };
    await page.close();
  }
  console.table(rows);
  server.close();
}

async function printQuality(): Promise<void> {
  const rows: Record<string, unknown> = {};
  for (const [index, seed] of SEEDS.entries()) {
    const theme = index % 2 ? 'dark' : 'light';
    const time = index * 10;
    const film = async (name: ContenderName): Promise<Parameters<typeof shimmer>[0]> => {
      const page = await arena.open(name, { seed, theme });
      const before = await pictureAt(page, time - FRAME_SECONDS);
      const middle = await pictureAt(page, time);
      const after = await pictureAt(page, time + FRAME_SECONDS);
      await page.close();
      return [before, middle, after];
    };
    const ours = await film('orbfield');
    const reference = await film('reference');
    rows[`${seed}, ${theme}`] = {
      'PSNR dB': round(psnr(ours[1], reference[1])),
      shimmer: shimmer(ours),
      "reference's shimmer": shimmer(reference),
      step: largestStep(ours[1]),
      "reference's step": largestStep(reference[1]),
    };
  }
  console.table(rows);
}

console.log(
  `Chromium ${browser.version()}, software WebGL, 1920×1080, ${cpus().length} × ${cpus()[0]?.model}`,
);
await printCosts();
await printSite();
await printQuality();
arena.close();
await browser.close();
