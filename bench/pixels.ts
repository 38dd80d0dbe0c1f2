import type { Page } from '@playwright/test';
import { PNG } from 'pngjs';

export interface Picture {
  width: number;
  height: number;
  /** RGBA bytes. */
  data: Uint8Array;
}

const CHANNELS = 4;
const ALPHA = 3;
const PEAK = 255;

export async function capture(page: Page): Promise<Picture> {
  // The protocol's own call can skip most of the PNG compression, which dominates otherwise.
  const session = await page.context().newCDPSession(page);
  const { data } = await session.send('Page.captureScreenshot', { optimizeForSpeed: true });
  await session.detach();
  return PNG.sync.read(Buffer.from(data, 'base64'));
}

function* colorIndices(picture: Picture): Generator<number> {
  for (let index = 0; index < picture.data.length; index++) {
    if (index % CHANNELS !== ALPHA) yield index;
  }
}

/** Peak signal-to-noise ratio over red, green and blue, in dB. Infinite for equal pictures. */
export function psnr(one: Picture, other: Picture): number {
  if (one.width !== other.width || one.height !== other.height) throw new Error('Sizes differ');
  let squares = 0;
  for (let index = 0; index < one.data.length; index++) {
    if (index % CHANNELS === ALPHA) continue;
    squares += ((one.data[index] as number) - (other.data[index] as number)) ** 2;
  }
  return 10 * Math.log10((PEAK ** 2 * one.width * one.height * ALPHA) / squares);
}

/**
 * How far the middle one of three frames strays from halfway between the others, in levels of 255.
 * Smooth motion leaves only rounding; edges that snap to a coarse grid leave much more.
 */
export function shimmer([before, middle, after]: [Picture, Picture, Picture]): number {
  let worst = 0;
  for (const index of colorIndices(middle)) {
    const halfway = ((before.data[index] as number) + (after.data[index] as number)) / 2;
    worst = Math.max(worst, Math.abs((middle.data[index] as number) - halfway));
  }
  return worst;
}

/** The largest jump between neighbours in a row, in levels of 255. A band's edge is such a jump. */
export function largestStep(picture: Picture): number {
  const { data, width } = picture;
  let largest = 0;
  for (const index of colorIndices(picture)) {
    if (Math.floor(index / CHANNELS) % width === 0) continue;
    largest = Math.max(
      largest,
      Math.abs((data[index] as number) - (data[index - CHANNELS] as number)),
    );
  }
  return largest;
}
