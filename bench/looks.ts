// Runs each look beside Paper's nearest shader in one browser, and then times it on the CPU.
import { chromium } from '@playwright/test';
import { launchOptions } from '../scripts/browser.js';
import { checkOptions } from '../src/core/options.js';
import { LOOK_NAMES, type LookName, loadLook } from '../src/orbs/looks/library.js';
import { lookDeclarations } from '../src/orbs/options.js';
import { paletteFor } from '../src/orbs/scene/settings.js';
import { createArena, FULL_HD, ULTRA_HD } from './arena.js';
import { drawCosts, drawnFrames, pictureAt, playback } from './measure.js';
import { cpuCosts } from './on-the-cpu.js';
import { type Picture, psnr } from './pixels.js';
import { round } from './race.js';

const NAMES = LOOK_NAMES.filter((name) => name !== 'orbs');
const SEEDS = ['bench', 'acme', 'north', 'tide'];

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

async function printLooks(): Promise<void> {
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
    // In turns with each other, or a change in the machine's speed would show as one in the cost.
    const [fullHd, ultraHd] = isSharp
      ? []
      : await drawCosts(arena, [
          ['orbfield', { look }],
          ['orbfield', { look, size: ULTRA_HD }],
        ]);
    const page = await arena.open('orbfield', { look });
    const moving = await drawnFrames(page);
    const { cpuMsPerFrame } = await playback(browser, page);
    await page.close();
    rows[look] = {
      'draw ms': round(drawMs),
      "Paper's ratio": round((isSharp ? metaballs : mesh) / drawMs),
      ...(fullHd && ultraHd && { '4K / 1080p': round(ultraHd / fullHd) }),
      fps: round(moving.fps),
      'rows, moving': moving.rows,
      'CPU ms': round(cpuMsPerFrame),
      'least dB': round(await leastPsnr(look)),
      ...(await cpuCosts(arena, { look })),
    };
  }
  console.table(rows);
}

await printLooks();
arena.close();
await browser.close();
