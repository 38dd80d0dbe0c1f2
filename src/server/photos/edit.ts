import type { Sharp } from 'sharp';
import { MAX_SIDE } from '../../avatar/common-options.js';
import { cssColorOption } from '../../core/css-color-options.js';
import { clamp } from '../../core/math.js';
import { choiceOption, numberOption, wholeOption } from '../../core/options.js';
import { ColorPalette, type PaletteOptions, paletteDeclarations } from '../../core/palette.js';
import { formatDeclarations, type ImageFormat, percentOf } from '../../node/formats.js';
import { CARTOON_SIDES, cartoon, duotone, grayscale, imageOf, type Pixels } from './effects.js';
import type { SharpFunction } from './sharp.js';

export interface Edits extends Omit<PaletteOptions, 'theme'> {
  size?: number;
  quality?: number;
  /** Of the corners, in pixels; half the size gives a circle. */
  radius?: number;
  borderColor?: string;
  borderWidth?: number;
  /** Degrees, clockwise. */
  rotate?: number;
  effect?: 'none' | 'grayscale' | 'cartoon' | 'duotone';
}

export const USUAL_SIZE = 256;
const USUAL_QUALITY = 0.85;

/** A border's width, unless it is given, is this share of the size. */
const BORDER_SHARE = 1 / 32;

export const editParameters = {
  size: { ...wholeOption(1, MAX_SIDE, USUAL_SIZE), label: 'Size', help: 'in pixels' },
  quality: { ...formatDeclarations.quality, default: USUAL_QUALITY },
  radius: {
    ...wholeOption(0, MAX_SIDE, 0),
    label: 'Radius',
    help: 'of the corners, in pixels; half the size gives a circle',
  },
  borderColor: { ...cssColorOption, label: 'Border colour', help: 'adds a border of this colour' },
  borderWidth: {
    ...wholeOption(0, MAX_SIDE / 2),
    label: 'Border width',
    help: 'adds a border of this many pixels',
  },
  rotate: { ...numberOption(-360, 360, 0), label: 'Rotation', help: 'in degrees, clockwise' },
  effect: {
    ...choiceOption('none', 'grayscale', 'cartoon', 'duotone'),
    label: 'Effect',
    help: 'a filter; duotone takes its palette from seed, hue or colors',
  },
  seed: paletteDeclarations.seed,
  hue: paletteDeclarations.hue,
  colors: paletteDeclarations.colors,
};

async function pixelsOf(image: Sharp, side: number): Promise<Pixels> {
  return { data: await image.ensureAlpha().raw().toBuffer(), side };
}

/** Zoomed just enough that, once it is turned, no corner is empty. */
function turned(sharp: SharpFunction, webp: Uint8Array, side: number, degrees: number): Sharp {
  if (degrees % 90 === 0) return sharp(webp).resize(side, side).rotate(degrees);
  const radians = (degrees * Math.PI) / 180;
  const growth = Math.abs(Math.cos(radians)) + Math.abs(Math.sin(radians));
  // A little more, as the rim of a turned picture is blended with nothing.
  const zoomed = Math.ceil(side * growth) + 4;
  const offset = Math.floor((zoomed * growth - side) / 2);
  const middle = { left: offset, top: offset, width: side, height: side };
  return sharp(webp).resize(zoomed, zoomed).rotate(degrees).extract(middle);
}

async function withEffect(
  sharp: SharpFunction,
  webp: Uint8Array,
  side: number,
  edits: Edits,
): Promise<Sharp> {
  const { effect, rotate = 0, seed, hue, colors } = edits;
  if (effect === 'cartoon') {
    const small = clamp(side, ...CARTOON_SIDES);
    const drawn = await cartoon(sharp, await pixelsOf(turned(sharp, webp, small, rotate), small));
    return imageOf(sharp, drawn).resize(side, side);
  }
  const image = turned(sharp, webp, side, rotate);
  if (effect === 'duotone') return duotone(image, new ColorPalette({ seed, hue, colors }).colors);
  return effect === 'grayscale' ? grayscale(image) : image;
}

/** In a pass of its own, because sharp composites before it applies an effect's last step. */
async function framed(
  sharp: SharpFunction,
  image: Sharp,
  side: number,
  edits: Edits,
): Promise<Sharp> {
  const borderColor = edits.borderColor ?? (edits.borderWidth ? 'white' : undefined);
  const { radius = 0, borderWidth = Math.ceil(side * BORDER_SHARE) } = edits;
  if (radius === 0 && !borderColor) return image;
  const layer = (paint: string): Buffer =>
    Buffer.from(
      `<svg xmlns="http://www.w3.org/2000/svg" width="${side}" height="${side}"><rect width="${side}" height="${side}" rx="${radius}" ${paint}/></svg>`,
    );
  // Twice as wide, since the outer half is cut away.
  const border = `fill="none" stroke="${borderColor ?? 'none'}" stroke-width="${2 * borderWidth}"`;
  const layers = [{ input: layer(border) }, { input: layer(''), blend: 'dest-in' as const }];
  const flat = imageOf(sharp, await pixelsOf(image, side));
  // And once more, or a JPEG's white would be laid under it before the corners are cut.
  return imageOf(sharp, await pixelsOf(flat.composite(layers), side));
}

export async function editPhoto(
  sharp: SharpFunction,
  webp: Uint8Array,
  edits: Edits,
  format: ImageFormat,
): Promise<Uint8Array> {
  const { size = USUAL_SIZE } = edits;
  const image = await framed(sharp, await withEffect(sharp, webp, size, edits), size, edits);
  const quality = percentOf(edits.quality ?? USUAL_QUALITY);
  if (format === 'jpeg') return image.flatten({ background: 'white' }).jpeg({ quality }).toBuffer();
  return (format === 'webp' ? image.webp({ quality, effort: 2 }) : image.png()).toBuffer();
}
