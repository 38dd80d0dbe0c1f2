import type { Lattice, Vec2 } from '../levels/design.js';
import { cos, exp, sin, sqrt } from '../levels/twin-math.js';
import { MAX_RIDGES, type Numbers, ridgeOf } from './shade.js';

/** Enough for a ridge to be a smooth curve at 4K. */
const CELLS_PER_UNIT = 140;

/** The larger, the rounder the peaks. */
const ROUNDING = 0.004;

/** A slow swell, of this share of the pitch, keeps the peaks uneven in height and spacing. */
const SWELL_PITCH = 0.43;

/** The square of the distance to each side over which the pointer lifts the ridges. */
const LIFT_SPREAD = 0.16;

/** A ridge depends on x alone, so one row of cells holds them all: each one's height and phase. */
export const lattice: Lattice<Numbers> = {
  vectors: MAX_RIDGES / 2,
  cells: (_, halfWidth) => ({ width: 2 * halfWidth * CELLS_PER_UNIT, height: 1 }),
  fill({ slopes, own, phases, lift: [liftX, lift] }, xs, _, values) {
    const stride = 2 * MAX_RIDGES;
    for (let index = 0; index < MAX_RIDGES; index++) {
      const { top, tall, pitch } = ridgeOf(slopes, index);
      const [sunk, pitchShare] = own.slice(2 * index) as Vec2;
      const [peakPhase, swellPhase] = phases.slice(2 * index) as Vec2;
      xs.forEach((x, column) => {
        const swell = SWELL_PITCH * pitch * x + swellPhase;
        const phase = pitch * pitchShare * x + peakPhase + 0.6 * sin(swell);
        const belowPeak = sqrt(0.5 - 0.5 * cos(phase) + ROUNDING) - 0.1;
        const lifted = lift && lift * exp(-((x - liftX) ** 2) / LIFT_SPREAD);
        const start = column * stride + 2 * index;
        values[start] = top + sunk + tall * (belowPeak * (1 + 0.35 * cos(swell)) - lifted);
        values[start + 1] = phase;
      });
    }
    values.copyWithin(xs.length * stride, 0, xs.length * stride);
  },
};
