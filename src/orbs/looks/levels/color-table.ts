// Every look but `orbs` gives each point a level and a tint, and this table turns them into a
// colour. The level leads from the ground along the ramp, so it alone sets the lightness. The tint
// leads across to a neighbouring ramp.

import { ALPHA, CHANNELS, type Rgba } from '../../../core/color.js';
import { clamp, lerp, smoothstep } from '../../../core/math.js';
import { fromOklch, type Oklch, toOklch, withinSrgb } from '../../../core/oklch.js';
import { type ColorPalette, valuesOf } from '../../../core/palette.js';
import { OPAQUE_LEVEL } from '../ground.js';
import { blendRows } from './blend.js';
import { levelsOf } from './ramp-levels.js';
import { rampsOf } from './ramps.js';

export const LEVELS = 65;
export const TINTS = 29;

/** Premultiplied RGBA from 0 to 1: a row of `LEVELS` colours for each of `TINTS` tints. */
export type ColorTable = Float32Array;

const FEW_RAMPS = 3;

/** Passes of a three-tap blur, which rounds the corners that the edge of sRGB leaves. */
const SMOOTHING_PASSES = 13;

/**
 * A blend lingers at its ends, so that each colour shows as itself. Two colours would otherwise be
 * outweighed by what lies between them, and many would make stripes if they lingered long.
 */
function heldShare(share: number, rampCount: number): number {
  if (rampCount === 2) return smoothstep(0.16, 0.84, share);
  return lerp(share, smoothstep(0, 1, share), rampCount <= FEW_RAMPS ? 0.7 : 0.3);
}

/** Makes every second item the mean of its neighbours. */
function fillGaps(values: Float32Array, itemLength: number): void {
  for (let start = itemLength; start < values.length; start += 2 * itemLength) {
    for (let index = start; index < start + itemLength; index++) {
      values[index] =
        ((values[index - itemLength] as number) + (values[index + itemLength] as number)) / 2;
    }
  }
}

/** @param colors Those of every second level, which is enough before smoothing. */
function writeRow(row: Float32Array, colors: Oklch[], ground: Rgba): void {
  colors.forEach((color, index) => {
    const srgb = index === 0 ? ground : fromOklch(withinSrgb(color));
    for (let channel = 0; channel < ALPHA; channel++)
      row[2 * index * CHANNELS + channel] = clamp(srgb[channel] as number);
  });
  fillGaps(row, CHANNELS);
}

function smoothRow(row: Float32Array): void {
  const before = new Float32Array(row.length);
  for (let pass = 0; pass < SMOOTHING_PASSES; pass++) {
    before.set(row);
    for (let index = CHANNELS; index < row.length - CHANNELS; index++) {
      const neighbours =
        (before[index - CHANNELS] as number) + (before[index + CHANNELS] as number);
      row[index] = neighbours / 4 + (before[index] as number) / 2;
    }
  }
}

/** Turns each colour into the translucent one that gives it over the ground. */
function liftOffGround(row: Float32Array, ground: Rgba): void {
  for (let level = 0; level < LEVELS; level++) {
    const start = level * CHANNELS;
    let alpha = smoothstep(0, OPAQUE_LEVEL, level / (LEVELS - 1));
    for (let channel = 0; channel < ALPHA; channel++) {
      const under = ground[channel] as number;
      const gap = (row[start + channel] as number) - under;
      alpha = clamp(gap / ((gap > 0 ? 1 - under : -under) || 1), alpha, 1);
    }
    for (let channel = 0; channel < ALPHA; channel++) {
      (row[start + channel] as number) -= (ground[channel] as number) * (1 - alpha);
    }
    row[start + ALPHA] = alpha;
  }
}

function tableOf(palette: ColorPalette, fillsBox: boolean): ColorTable {
  const { ground } = valuesOf(palette);
  const isDark = palette.theme === 'dark';
  const ramps = rampsOf(palette).map((ramp) =>
    levelsOf(ramp, { ground: toOklch(ground), isDark, fillsBox }, (LEVELS + 1) / 2),
  );
  const table = new Float32Array(LEVELS * TINTS * CHANNELS);
  // A first still waits for this, and a few ramps need only every second tint worked out.
  const isFew = ramps.length <= FEW_RAMPS;
  const step = isFew ? 2 : 1;
  for (let tint = 0; tint < TINTS; tint += step) {
    const position = (tint / (TINTS - 1)) * (ramps.length - 1);
    const index = Math.min(Math.floor(position), ramps.length - 2);
    const share = heldShare(position - index, ramps.length);
    const row = table.subarray(tint * LEVELS * CHANNELS, (tint + 1) * LEVELS * CHANNELS);
    writeRow(row, blendRows(ramps[index] as Oklch[], ramps[index + 1] as Oklch[], share), ground);
    smoothRow(row);
    liftOffGround(row, ground);
  }
  if (isFew) fillGaps(table, LEVELS * CHANNELS);
  return table;
}

// Most updates, and every frame of a video, ask for the same colours again.
let latest: { key: string; table: ColorTable } | undefined;

/** A palette's table, with the ground left transparent. */
export function colorTable(palette: ColorPalette, fillsBox = false): ColorTable {
  const key = `${palette.theme} ${palette.colors} ${palette.ramp} ${fillsBox}`;
  if (latest?.key !== key) latest = { key, table: tableOf(palette, fillsBox) };
  return latest.table;
}

/** The table at that opacity, over a backdrop that is opaque or transparent. */
export function overBackdrop(table: ColorTable, opacity: number, backdrop: Rgba): ColorTable {
  const result = new Float32Array(table.length);
  for (let start = 0; start < table.length; start += CHANNELS) {
    const uncovered = 1 - (table[start + ALPHA] as number) * opacity;
    for (let channel = 0; channel < CHANNELS; channel++) {
      result[start + channel] =
        (table[start + channel] as number) * opacity + (backdrop[channel] as number) * uncovered;
    }
  }
  return result;
}
