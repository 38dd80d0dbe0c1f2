// No gradient can draw a finish, or the looks other than `orbs`, so their SVG holds a PNG.
import { zlibSync } from 'fflate';
import { CHANNELS } from '../../core/color.js';
import { filteredRows, pngParts } from '../../core/png.js';
import { gridOf, type Size } from '../../core/size.js';
import { node, type SvgNode } from '../../core/svg.js';
import type { CheckedLook } from '../options.js';
import type { Look } from '../scene/look.js';
import { picturePainter, pictureSpec } from './picture.js';

const MAX_TEXELS = { soft: 320 * 180, sharp: 960 * 540, finished: 1920 * 1080 };

/** The polynomial of the CRC-32 that PNG uses. fflate keeps its own to itself. */
const POLYNOMIAL = 0xedb88320;

function crc32(bytes: Uint8Array, before = 0): number {
  let crc = ~before;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? POLYNOMIAL : 0);
  }
  return ~crc >>> 0;
}

function base64(parts: Uint8Array[]): string {
  return btoa(
    parts.map((part) => Array.from(part, (byte) => String.fromCharCode(byte)).join('')).join(''),
  );
}

/** Straight RGBA as the `data:` address of a PNG. */
export function pngAddress(pixels: Uint8ClampedArray, size: Size): string {
  const png = pngParts(size, zlibSync(filteredRows(pixels, size.width)), crc32);
  return `data:image/png;base64,${base64(png)}`;
}

/** The backdrop and the picture, without grain. */
export function rasterNode(look: Look, options: CheckedLook & Size & { time: number }): SvgNode {
  const { width, height, time, finish } = options;
  const unfinished = look.isSharp ? MAX_TEXELS.sharp : MAX_TEXELS.soft;
  const size = gridOf(width / height, height, finish === 'none' ? unfinished : MAX_TEXELS.finished);
  const pixels = new Uint8ClampedArray(size.width * size.height * CHANNELS);
  const spec = pictureSpec(look, options, { ...size, time, cssHeight: height });
  picturePainter({ ...spec, grain: 0, dither: 0 })(pixels, 0, size.height);
  const href = pngAddress(pixels, size);
  const isHard = look.gridFor(spec.scene, size.height, 'export').fit?.isHard;
  const scaling = isHard && { 'image-rendering': 'optimizeSpeed' };
  return node('image', { width, height, preserveAspectRatio: 'none', ...scaling, href });
}
