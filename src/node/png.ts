import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { crc32, createDeflate } from 'node:zlib';
import { filteredRows, pngParts } from '../core/png.js';

/** On dithered pixels, higher levels take much longer and gain little. */
const LEVEL = 4;

/**
 * A PNG of straight RGBA rows that come in strips. Takumi could encode them, but it needs many
 * times their size in memory to take them in.
 */
export async function encodePng(
  width: number,
  height: number,
  strips: Iterable<Uint8ClampedArray>,
): Promise<Buffer<ArrayBuffer>> {
  function* rows(): Generator<Uint8Array> {
    for (const strip of strips) yield filteredRows(strip, width);
  }
  const data = await pipeline(rows(), createDeflate({ level: LEVEL }), buffer);
  return Buffer.concat(pngParts({ width, height }, data, crc32));
}
