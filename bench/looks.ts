// Runs each look beside Paper's nearest shader in one browser, and then times it on the CPU.
import { chromium, type Page } from '@playwright/test';
import { launchOptions } from '../scripts/browser.js';
import { checkOptions } from '../src/core/options.js';
import { LOOK_NAMES, type LookName, loadLook } from '../src/orbs/looks/library.js';
import { lookDeclarations } from '../src/orbs/options.js';
import { paletteFor } from '../src/orbs/scene/settings.js';
import { createArena, FULL_HD, ULTRA_HD } from './arena.js';
import { drawCosts, median, pictureAt, playback } from './measure.js';
import { type Picture, psnr } from './pixels.js';
import { round } from './race.js';

const built = new URL('../dist/node/index.js', import.meta.url).href;
const { renderOrbs }: typeof import('../src/node/index.js') = await import(built);

const NAMES = LOOK_NAMES.filter((name) => name !== 'orbs');
const SEEDS = ['bench', 'acme', 'north', 'tide'];
const CPU_ROUNDS = 3;

/** Long enough for the resolution to settle. */
const SETTLE_MS = 4000;

const browser = await chromium.launch(launchOptions());
const arena = await createArena(browser, ['orbfield', 'paper']);

/** The look with every pixel worked out by itself, with no grid and no stretching. */
async function fullSize(
  name: LookName,
  seed: string,
  theme: string,
  time: number,
): Promise<Picture> {
  const look = await loadLook(name);
  const settings = checkOptions(lookDeclarations, { seed, theme, background: 'gradient' });
  const { width, height } = FULL_HD;
  const scene = look
    .fieldOf(settings, paletteFor(settings))
    .sceneAt({ aspect: width / height, time });
  const paintRow = look.rows(scene, FULL_HD);
  const line = new Float32Array(width * 4);
  const data = new Uint8ClampedArray(line.length * height);
  for (let row = 0; row < height; row++) {
    paintRow(row, line);
    data.set(
      line.map((value) => value * 255),
      row * line.length,
    );
  }
  return { width, height, data: new Uint8Array(data.buffer) };
}

async function leastPsnr(look: LookName): Promise<number> {
  const ratios: number[] = [];
  for (const [index, seed] of SEEDS.entries()) {
    const theme = index % 2 ? 'dark' : 'light';
    const page = await arena.open('orbfield', { look, seed, theme });
    ratios.push(
      psnr(await pictureAt(page, index * 10), await fullSize(look, seed, theme, index * 10)),
    );
    await page.close();
  }
  return Math.min(...ratios);
}

/** Frames that are drawn in a second, and their rows. */
async function drawnFrames(page: Page): Promise<{ fps: number; rows: number }> {
  await page.evaluate(() => window.contender.play());
  await page.waitForTimeout(SETTLE_MS);
  return page.evaluate(async (duration) => {
    const { drawElements } = WebGL2RenderingContext.prototype;
    const frames = new Set<unknown>();
    let rows = 0;
    WebGL2RenderingContext.prototype.drawElements = function (...given) {
      // A frame may take several calls, all at one time on the timeline.
      frames.add(document.timeline.currentTime);
      rows = this.canvas.height;
      drawElements.apply(this, given);
    };
    await new Promise((resolve) => setTimeout(resolve, duration));
    return { fps: (frames.size * 1000) / duration, rows };
  }, SETTLE_MS);
}

async function printWebGl(): Promise<void> {
  const [mesh, metaballs, ...ours] = (await drawCosts(arena, [
    ['paper', { look: 'mesh' }],
    ['paper', { look: 'metaballs' }],
    ...NAMES.map((look): ['orbfield', { look: string }] => ['orbfield', { look }]),
  ])) as [number, number, ...number[]];
  console.log(`Paper: mesh gradient ${round(mesh)} ms, metaballs ${round(metaballs)} ms`);

  const rows: Record<string, unknown> = {};
  for (const [index, look] of NAMES.entries()) {
    const { isSharp } = await loadLook(look);
    const drawMs = ours[index] as number;
    const [ultraHd] = isSharp
      ? []
      : await drawCosts(arena, [['orbfield', { look, size: ULTRA_HD }]]);
    const page = await arena.open('orbfield', { look });
    const moving = await drawnFrames(page);
    const { cpuMsPerFrame } = await playback(browser, page);
    await page.close();
    rows[look] = {
      'draw ms': round(drawMs),
      "Paper's ratio": round((isSharp ? metaballs : mesh) / drawMs),
      ...(ultraHd && { '4K / 1080p': round(ultraHd / drawMs) }),
      fps: round(moving.fps),
      'rows, moving': moving.rows,
      'CPU ms': round(cpuMsPerFrame),
      'least dB': round(await leastPsnr(look)),
    };
  }
  console.table(rows);
}

async function printCpu(): Promise<void> {
  const rows: Record<string, unknown> = {};
  for (const look of NAMES) {
    const stills: number[] = [];
    const pngs: number[] = [];
    for (let turn = 0; turn < CPU_ROUNDS; turn++) {
      const page = await arena.open('orbfield', { look });
      stills.push(await page.evaluate(() => window.contender.firstStillMs as number));
      await page.close();
      const start = performance.now();
      await renderOrbs({ look, seed: turn, background: 'gradient' });
      pngs.push(performance.now() - start);
    }
    rows[look] = { 'first still ms': round(median(stills)), '1080p PNG ms': round(median(pngs)) };
  }
  console.table(rows);
}

await printWebGl();
await printCpu();
arena.close();
await browser.close();
