// Each drop is a bell curve that is 1 at its rim, and the drops add up. The logarithm of the sum is
// then the square of a dome's height, and necks form by themselves where two domes meet.
import type { Cell, Lattice } from '../levels/design.js';
import { exp, max, min, smoothstep, sqrt } from '../levels/twin-math.js';
import { FAR_RIM, type Numbers } from './shade.js';

export interface Drop {
  x: number;
  y: number;
  radius: number;
  tint: number;
  /** From 0 to 1. A drop that an update adds swells from nothing. */
  presence: number;
}

const DROP_LENGTH = 5;
const STRIDE = 8;
const CELLS_PER_UNIT = 40;

/** How far a drop reaches out to others. Small ones reach further for their size, so that they melt in. */
const REACH = { least: 0.06, perRadius: 0.6 };

/** Stands in for the sum where no drop reaches, so that it has a logarithm. */
const NOTHING = 1e-12;

/** Where two drops are about to meet, the ground between them is flat and this near to the surface. */
const NECK = 0.1;

/** How far a near drop displaces the far ones that are seen through it. */
const REFRACTION = 0.45;

export function packDrops(drops: Drop[]): number[] {
  return drops.flatMap(({ x, y, radius, tint, presence }) => [x, y, radius, tint, presence]);
}

function presentDrops(packed: number[]): Drop[] {
  const drops: Drop[] = [];
  for (let start = 0; start < packed.length; start += DROP_LENGTH) {
    const [x = 0, y = 0, radius = 0, tint = 0, presence = 0] = packed.slice(
      start,
      start + DROP_LENGTH,
    );
    if (presence > 0 && radius > 0) drops.push({ x, y, radius, tint, presence });
  }
  return drops;
}

function farAt(drops: Drop[], x: number, y: number): number {
  let sum = 0;
  for (const drop of drops) {
    const distance = ((x - drop.x) ** 2 + (y - drop.y) ** 2) / (drop.radius * drop.radius);
    // Beyond this, nothing is left that would show.
    if (distance < 6) sum += drop.presence * exp(-1.2 * distance);
  }
  return sum;
}

function fill(numbers: Numbers, xs: number[], ys: number[], values: Float32Array): void {
  const far = presentDrops(numbers.far);
  // A bell curve is one across times one down, so a row and a column of each are enough.
  const bells = presentDrops(numbers.drops).map((drop) => {
    const reach = REACH.least * numbers.scale + REACH.perRadius * drop.radius;
    const peak = drop.presence * exp((drop.radius / reach) ** 2);
    const across = Float64Array.from(xs, (x) => peak * exp(-(((x - drop.x) / reach) ** 2)));
    const down = Float64Array.from(ys, (y) => exp(-(((y - drop.y) / reach) ** 2)));
    return { drop, reach, across, down };
  });

  let start = 0;
  for (let row = 0; row < ys.length; row++) {
    const y = ys[row] as number;
    for (let column = 0; column < xs.length; column++) {
      const x = xs[column] as number;
      let sum = NOTHING;
      let riseX = 0;
      let riseY = 0;
      let size = 0;
      let halo = NOTHING;
      let tint = 0;
      for (const { drop, reach, across, down } of bells) {
        const awayX = x - drop.x;
        const awayY = y - drop.y;
        const bell = (across[column] as number) * (down[row] as number);
        const slope = (-2 * bell) / (reach * reach);
        const falloff = 1 + (0.55 * (awayX * awayX + awayY * awayY)) / (drop.radius * drop.radius);
        const glow = (drop.presence * drop.radius) / (falloff * falloff);
        sum += bell;
        riseX += slope * awayX;
        riseY += slope * awayY;
        size += bell * reach;
        halo += glow;
        tint += glow * drop.tint;
      }
      const thickness = Math.log(sum);
      riseX /= sum;
      riseY /= sum;
      size /= sum;
      const bend = REFRACTION * size * size * smoothstep(-0.3, 1.3, thickness);
      // With half of the tangent taken out here and put back for each pixel, a circle stays round
      // between the points, where straight interpolation would make it a polygon.
      values[start] = thickness - 0.5 * (riseX * x + riseY * y);
      values[start + 1] = riseX;
      values[start + 2] = riseY;
      values[start + 3] = size;
      values[start + 4] = tint / halo;
      values[start + 5] = (0.45 * halo) / numbers.scale;
      values[start + 6] = farAt(far, x + riseX * bend, y + riseY * bend);
      start += STRIDE;
    }
  }
}

/** A cell is plain if it lies clear of the near drops, and of the far ones' rims. */
function detailIn(
  { softness }: Numbers,
  values: Float32Array,
  pixel: number,
): (cell: Cell) => boolean {
  return ({ left, top, right, bottom, corners }) => {
    const margin = right - left + softness + pixel;
    let least = Number.POSITIVE_INFINITY;
    let most = 0;
    for (let corner = 0; corner < corners.length; corner++) {
      const start = corners[corner] as number;
      const riseX = values[start + 1] as number;
      const riseY = values[start + 2] as number;
      const alongRise = riseX * (corner % 2 ? right : left) + riseY * (corner < 2 ? top : bottom);
      const thickness = (values[start] as number) + 0.5 * alongRise;
      if (thickness + 0.5 * margin * sqrt(riseX * riseX + riseY * riseY) > -NECK) return true;
      least = min(least, values[start + 6] as number);
      most = max(most, values[start + 6] as number);
    }
    return most > FAR_RIM.from && least < FAR_RIM.to;
  };
}

export const lattice: Lattice<Numbers> = {
  vectors: STRIDE / 4,
  cells: ({ scale }, halfWidth, halfHeight) => ({
    width: (2 * halfWidth * CELLS_PER_UNIT) / scale,
    height: (2 * halfHeight * CELLS_PER_UNIT) / scale,
  }),
  finenessForLines: 1.4,
  fill,
  detailIn,
};
