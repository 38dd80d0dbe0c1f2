import { clamp } from '../core/math.js';
import type { Size } from '../core/size.js';
import type { CardPreset, CheckedCard } from './options.js';

export interface Box extends Size {
  x: number;
  y: number;
}

/**
 * A card is laid out in units that are the pixels of a 1200×630 card, and then scaled, so that it
 * has the same proportions at any size. `width` and `height` are in those units.
 */
export interface CardFrame extends Size {
  pixels: Size;
  pixelsPerUnit: number;
}

export const PRESET_SIZES: Record<CardPreset, Size> = {
  landscape: { width: 1200, height: 630 },
  square: { width: 1080, height: 1080 },
  story: { width: 1080, height: 1920 },
};

export const PADDING = 72;
export const COLUMN = 700;

/** No frame is narrower than this, which leaves some of the art beside a full column. */
const MIN_WIDTH = 900;
const USUAL = PRESET_SIZES.landscape;

/** The least that holds a site's name, a line of title and a subtitle. */
const BANNER_HEIGHT = 400;

/** A card that is wider than the usual gets fewer units of height, or its text would be tiny. */
function leastHeight(aspect: number): number {
  const squeeze = Math.sqrt(USUAL.width / USUAL.height / aspect);
  return clamp(Math.round(USUAL.height * squeeze), BANNER_HEIGHT, USUAL.height);
}

const MAX_SCALED_SIDE = 8192;

export function frameOf(
  card: Pick<CheckedCard, 'preset' | 'width' | 'height' | 'scale'>,
): CardFrame {
  const preset = PRESET_SIZES[card.preset];
  const { width = preset.width, height = preset.height, scale } = card;
  const scaled = (side: number): number => Math.max(Math.round(side * scale), 1);
  const pixels = { width: scaled(width), height: scaled(height) };
  if (Math.max(pixels.width, pixels.height) > MAX_SCALED_SIDE) {
    const size = `${pixels.width}×${pixels.height}`;
    throw new TypeError(
      `orbfield: scale must keep each side within ${MAX_SCALED_SIDE} pixels, not make it ${size}`,
    );
  }
  const unit = Math.min(width / MIN_WIDTH, height / leastHeight(width / height));
  const pixelsPerUnit = unit * Math.max(pixels.width / width, pixels.height / height);
  return { width: width / unit, height: height / unit, pixels, pixelsPerUnit };
}

export function grow({ x, y, width, height }: Box, margin: number): Box {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}
