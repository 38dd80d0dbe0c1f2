import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { crc32, createDeflate } from 'node:zlib';
import { CHANNELS } from '../core/color.js';

const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');

/** Eight bits, RGBA; then the only compression and filter methods there are, and no interlacing. */
const LAYOUT = [8, 6, 0, 0, 0];

/** Each byte is stored as its difference from the pixel to its left. */
const SUB_FILTER = 1;

/** On dithered pixels, higher levels take much longer and gain little. */
const LEVEL = 4;

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(type: string, data: Buffer = Buffer.alloc(0)): Buffer[] {
  return [uint32(data.length), Buffer.from(type), data, uint32(crc32(data, crc32(type)))];
}

function filtered(strip: Uint8ClampedArray, rowBytes: number): Buffer {
  const rows = strip.length / rowBytes;
  const out = Buffer.allocUnsafe(strip.length + rows);
  for (let row = 0, to = 0; row < rows; row++) {
    out[to++] = SUB_FILTER;
    for (let byte = 0, from = row * rowBytes; byte < rowBytes; byte++, from++) {
      out[to++] =
        (strip[from] as number) - (byte < CHANNELS ? 0 : (strip[from - CHANNELS] as number));
    }
  }
  return out;
}

/**
 * A PNG of straight RGBA rows that come in strips. Takumi could encode them, but it needs many
 * times their size in memory to take them in.
 */
export async function encodePng(
  width: number,
  height: number,
  strips: Iterable<Uint8ClampedArray>,
): Promise<Buffer<ArrayBuffer>> {
  function* rows(): Generator<Buffer> {
    for (const strip of strips) yield filtered(strip, width * CHANNELS);
  }
  const data = await pipeline(rows(), createDeflate({ level: LEVEL }), buffer);
  const header = Buffer.concat([uint32(width), uint32(height), Buffer.from(LAYOUT)]);
  return Buffer.concat([
    SIGNATURE,
    ...chunk('IHDR', header),
    ...chunk('IDAT', data),
    ...chunk('IEND'),
  ]);
}
