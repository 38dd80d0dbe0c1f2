import { CHANNELS } from '../../core/color.js';
import { textAt, viewOf } from './formats.js';
import type { Pixels } from './pixels.js';

/** How to find a shown pixel among the stored ones: swap x and y, then count from the far edges. */
export interface Turn {
  swaps?: boolean;
  flipsX?: boolean;
  flipsY?: boolean;
}

/** By EXIF orientation. 1 is upright. */
const TURNS: Record<number, Turn> = {
  2: { flipsX: true },
  3: { flipsX: true, flipsY: true },
  4: { flipsY: true },
  5: { swaps: true },
  6: { swaps: true, flipsY: true },
  7: { swaps: true, flipsX: true, flipsY: true },
  8: { swaps: true, flipsX: true },
};

const ORIENTATION_TAG = 0x112;
const DIRECTORY_POINTER = 4;
const ENTRY = { bytes: 12, value: 8 };

/** @param exif From its mark of byte order on. If it is cut short, browsers do not turn either. */
export function turnOf(exif: Uint8Array): Turn | undefined {
  if (exif.length < ENTRY.bytes) return;
  const view = viewOf(exif);
  const isLittleEndian = textAt(exif, 0, 2) === 'II';
  const short = (at: number): number => view.getUint16(at, isLittleEndian);
  const directory = view.getUint32(DIRECTORY_POINTER, isLittleEndian);
  const first = directory + 2;
  if (first > exif.length) return;
  const end = Math.min(first + short(directory) * ENTRY.bytes, exif.length);
  for (let entry = first; entry + ENTRY.bytes <= end; entry += ENTRY.bytes) {
    if (short(entry) === ORIENTATION_TAG) return TURNS[short(entry + ENTRY.value)];
  }
}

export function turned(stored: Pixels, { swaps, flipsX, flipsY }: Turn): Pixels {
  const [width, height] = swaps ? [stored.height, stored.width] : [stored.width, stored.height];
  const data = new Uint8Array(stored.data.length);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const [across, down] = swaps ? [y, x] : [x, y];
      const column = flipsX ? stored.width - 1 - across : across;
      const row = flipsY ? stored.height - 1 - down : down;
      const from = (row * stored.width + column) * CHANNELS;
      data.set(stored.data.subarray(from, from + CHANNELS), (y * width + x) * CHANNELS);
    }
  }
  return { width, height, data };
}
