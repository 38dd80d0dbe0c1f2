import type { Page } from '@playwright/test';
import sharp from 'sharp';

export interface Picture {
  width: number;
  height: number;
  /** RGBA bytes. */
  data: Uint8Array;
}

const CHANNELS = 4;
const ALPHA = 3;
const PEAK = 255;

/** A PNG's own bytes, with no colour profile applied. Several times as fast as pngjs. */
export async function decodePng(bytes: Uint8Array | ArrayBuffer): Promise<Picture> {
  const image = sharp(bytes, { ignoreIcc: true });
  const { format } = await image.metadata();
  if (format !== 'png') throw new Error(`Expected a PNG, not ${format}`);
  const { data, info } = await image.ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, data };
}

export async function capture(page: Page): Promise<Picture> {
  // The protocol's own call can skip most of the PNG compression, which dominates otherwise.
  const session = await page.context().newCDPSession(page);
  const { data } = await session.send('Page.captureScreenshot', { optimizeForSpeed: true });
  await session.detach();
  return decodePng(Buffer.from(data, 'base64'));
}

/** Peak signal-to-noise ratio over red, green and blue, in dB. Infinite for equal pictures. */
export function psnr(one: Picture, other: Picture): number {
  if (one.width !== other.width || one.height !== other.height) throw new Error('Sizes differ');
  const { data } = one;
  const otherData = other.data;
  let squares = 0;
  for (let index = 0; index < data.length; index++) {
    if (index % CHANNELS === ALPHA) continue;
    const error = (data[index] as number) - (otherData[index] as number);
    squares += error * error;
  }
  return 10 * Math.log10((PEAK ** 2 * one.width * one.height * ALPHA) / squares);
}

/**
 * How far the middle one of three frames strays from halfway between the others, in levels of 255.
 * Smooth motion leaves only rounding; edges that snap to a coarse grid leave much more.
 */
export function shimmer([before, middle, after]: [Picture, Picture, Picture]): number {
  let worst = 0;
  for (let index = 0; index < middle.data.length; index++) {
    if (index % CHANNELS === ALPHA) continue;
    const halfway = ((before.data[index] as number) + (after.data[index] as number)) / 2;
    worst = Math.max(worst, Math.abs((middle.data[index] as number) - halfway));
  }
  return worst;
}

/** The largest jump between neighbours in a row, in levels of 255. A band's edge is such a jump. */
export function largestStep(picture: Picture): number {
  const { data, width } = picture;
  let largest = 0;
  const rowBytes = width * CHANNELS;
  for (let row = 0; row < data.length; row += rowBytes) {
    for (let index = row + CHANNELS; index < row + rowBytes; index++) {
      if (index % CHANNELS === ALPHA) continue;
      const step = Math.abs((data[index] as number) - (data[index - CHANNELS] as number));
      largest = Math.max(largest, step);
    }
  }
  return largest;
}

/** Each square of that side becomes one pixel of its mean colour. */
export function shrunk({ width, height, data }: Picture, side: number): Picture {
  const small = { width: width / side, height: height / side };
  const sums = new Float64Array(small.width * small.height * 4);
  data.forEach((byte, index) => {
    const pixel = Math.floor(index / 4);
    const square =
      Math.floor(pixel / width / side) * small.width + Math.floor((pixel % width) / side);
    (sums[square * 4 + (index % 4)] as number) += byte;
  });
  return { ...small, data: Uint8Array.from(sums, (sum) => Math.round(sum / side ** 2)) };
}
