// The framing of a PNG file. Node and a browser each bring their own compression.
import { CHANNELS } from './color.js';
import type { Size } from './size.js';

const ascii = (text: string): number[] => Array.from(text, (sign) => sign.charCodeAt(0));

const SIGNATURE = ascii('\x89PNG\r\n\x1a\n');

/** Eight bits, RGBA; then the only compression and filter methods there are, and no interlacing. */
const LAYOUT = [8, 6, 0, 0, 0];

/** Each byte is stored as its difference from the pixel to its left. */
const SUB_FILTER = 1;

/** A CRC-32 that carries on from that of the bytes before. */
type Checksum = (bytes: Uint8Array, before?: number) => number;

function uint32(value: number): Uint8Array {
  const bytes = new Uint8Array(4);
  new DataView(bytes.buffer).setUint32(0, value);
  return bytes;
}

/** Rows of straight RGBA, ready to be compressed. */
export function filteredRows(strip: Uint8ClampedArray, width: number): Uint8Array {
  const rowBytes = width * CHANNELS;
  const rows = strip.length / rowBytes;
  const out = new Uint8Array(strip.length + rows);
  for (let row = 0, to = 0; row < rows; row++) {
    out[to++] = SUB_FILTER;
    for (let byte = 0, from = row * rowBytes; byte < rowBytes; byte++, from++) {
      out[to++] =
        (strip[from] as number) - (byte < CHANNELS ? 0 : (strip[from - CHANNELS] as number));
    }
  }
  return out;
}

/** The file's bytes, in parts. */
export function pngParts(
  { width, height }: Size,
  compressed: Uint8Array,
  checksum: Checksum,
): Uint8Array[] {
  function chunk(name: string, data: Uint8Array): Uint8Array[] {
    const type = Uint8Array.from(ascii(name));
    const sum = data.length > 0 ? checksum(data, checksum(type)) : checksum(type);
    return [uint32(data.length), type, data, uint32(sum)];
  }
  return [
    Uint8Array.from(SIGNATURE),
    ...chunk('IHDR', Uint8Array.of(...uint32(width), ...uint32(height), ...LAYOUT)),
    ...chunk('IDAT', compressed),
    ...chunk('IEND', new Uint8Array()),
  ];
}
