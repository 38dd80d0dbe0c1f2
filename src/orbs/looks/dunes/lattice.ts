import type { Lattice, Vec2 } from '../levels/design.js';
import { abs, cos, exp, max, min, sin, sqrt } from '../levels/twin-math.js';
import { MAX_RIDGES, type Numbers, type Ridge, ridgeOf, spineAt } from './shade.js';

/** Enough for a ridge to be a smooth curve at 4K. */
const CELLS_PER_UNIT = { across: 100, down: 30 };

/** The larger, the rounder the peaks. */
const ROUNDING = 0.008;

/** A slow swell, of this share of the pitch, keeps the peaks uneven in height and spacing. */
const SWELL_PITCH = 0.43;

/** The square of the distance to each side over which the pointer lifts the ridges. */
const LIFT_SPREAD = 0.16;

/** The light changes quickly within this many radians of a spine. */
const SPINE_REACH = 0.24;

/** Each point holds every ridge's height and phase, which depend on x alone. */
export const lattice: Lattice<Numbers> = {
  vectors: MAX_RIDGES / 2,
  cells: (_, halfWidth, halfHeight) => ({
    width: 2 * halfWidth * CELLS_PER_UNIT.across,
    height: 2 * halfHeight * CELLS_PER_UNIT.down,
  }),
  fill({ slopes, own, phases, lift: [liftX, lift] }, xs, ys, values) {
    const stride = 2 * MAX_RIDGES;
    for (let index = 0; index < MAX_RIDGES; index++) {
      const { top, tall, pitch } = ridgeOf(slopes, index);
      const [sunk, pitchShare] = own.slice(2 * index) as Vec2;
      const [peakPhase, swellPhase] = phases.slice(2 * index) as Vec2;
      xs.forEach((x, column) => {
        const swell = SWELL_PITCH * pitch * x + swellPhase;
        const phase = pitch * pitchShare * x + peakPhase + 0.35 * sin(swell);
        const belowPeak = sqrt(0.5 - 0.5 * cos(phase) + ROUNDING) - 0.1;
        const lifted = lift && lift * exp(-((x - liftX) ** 2) / LIFT_SPREAD);
        const start = column * stride + 2 * index;
        values[start] = top + sunk + tall * (belowPeak * (1 + 0.28 * cos(swell)) - lifted);
        values[start + 1] = phase;
      });
    }
    const rowLength = xs.length * stride;
    for (let row = 1; row < ys.length; row++) values.copyWithin(row * rowLength, 0, rowLength);
  },
  detailIn({ slopes, sun: [, , side, softness] }, values, pixel) {
    const ridges = Array.from({ length: MAX_RIDGES }, (_, index) => ridgeOf(slopes, index));
    return ({ top, bottom, corners }) => {
      for (let index = MAX_RIDGES - 1; index >= 0; index--) {
        const leftHeight = values[corners[0] + 2 * index] as number;
        const rightHeight = values[corners[1] + 2 * index] as number;
        if (bottom < min(leftHeight, rightHeight) - pixel) continue;
        if (top < max(leftHeight, rightHeight) + pixel) return true;
        const ridge = ridges[index] as Ridge;
        const upper = spineAt((top - ridge.top) / ridge.tall);
        const lower = spineAt((bottom - ridge.top) / ridge.tall);
        const phase = (values[corners[0] + 2 * index + 1] as number) + (side * (upper + lower)) / 2;
        return cos(phase) > cos(SPINE_REACH + softness * ridge.pitch + abs(lower - upper) / 2);
      }
      return false;
    };
  },
};
