import type { Browser, Page } from '@playwright/test';
import type { Arena, ContenderName, Match } from './arena.js';
import { capture, type Picture } from './pixels.js';

const WARM_UP_MS = 700;
const TIMED_MS = 1500;
const PLAYED_MS = 4000;

export function median(values: number[]): number {
  return values.toSorted((one, other) => one - other)[Math.floor(values.length / 2)] as number;
}

/** Mean milliseconds from asking for a frame until its pixels can be read. */
export function drawCost(page: Page): Promise<number> {
  return page.evaluate(
    (durations) => {
      // Steps far apart, so that every contender is timed over the same variety of scenes.
      const secondsPerStep = 1.7;
      let cost = 0;
      for (const duration of durations) {
        const start = performance.now();
        let frames = 0;
        while (performance.now() - start < duration)
          window.contender.draw(frames++ * secondsPerStep);
        cost = (performance.now() - start) / frames;
      }
      return cost;
    },
    [WARM_UP_MS, TIMED_MS],
  );
}

async function cpuSeconds(browser: Browser): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  return processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
}

export interface Playback {
  fps: number;
  /** Processor time in all of the browser's processes, compositing included. */
  cpuMsPerFrame: number;
}

/** Measures a page that is already moving. */
export async function playback(browser: Browser, page: Page): Promise<Playback> {
  await page.waitForTimeout(WARM_UP_MS);
  const cpuBefore = await cpuSeconds(browser);
  const { frames, elapsedMs } = await page.evaluate(async (duration) => {
    const start = await new Promise<number>(requestAnimationFrame);
    let now = start;
    let frames = 0;
    for (; now - start < duration; frames++) now = await new Promise<number>(requestAnimationFrame);
    return { frames, elapsedMs: now - start };
  }, PLAYED_MS);
  const cpuMs = ((await cpuSeconds(browser)) - cpuBefore) * 1000;
  return { fps: (frames * 1000) / elapsedMs, cpuMsPerFrame: cpuMs / frames };
}

export async function pictureAt(page: Page, time: number): Promise<Picture> {
  await page.evaluate((moment) => window.contender.draw(moment), time);
  return capture(page);
}

const ROUNDS = 5;

/** Takes turns, so that a busy moment on the machine does not fall on one side alone. */
export async function drawCosts(
  arena: Arena,
  matches: [ContenderName, Match?][],
): Promise<number[]> {
  const costs = matches.map((): number[] => []);
  for (let turn = 0; turn < ROUNDS; turn++) {
    for (const [index, [name, match]] of matches.entries()) {
      const page = await arena.open(name, match);
      costs[index]?.push(await drawCost(page));
      await page.close();
    }
  }
  return costs.map(median);
}

/** Long enough for the resolution to settle. */
const SETTLE_MS = 4000;

/** Frames that are drawn in a second, and their rows. */
export async function drawnFrames(page: Page): Promise<{ fps: number; rows: number }> {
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
