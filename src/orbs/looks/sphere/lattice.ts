import type { Lattice } from '../levels/design.js';
import { max } from '../levels/twin-math.js';
import type { Numbers } from './shade.js';

const CELLS_PER_RADIUS = 12;

/** The halo bends too fast for plain cells within this many of them from the rim. */
const MARGIN_CELLS = 1.5;

/** It holds no values. It is there so that the halo, which is most of the box, is cheap. */
export const lattice: Lattice<Numbers> = {
  vectors: 0,
  cells: ({ restingRadius }, halfWidth, halfHeight) => ({
    width: (2 * halfWidth * CELLS_PER_RADIUS) / restingRadius,
    height: (2 * halfHeight * CELLS_PER_RADIUS) / restingRadius,
  }),
  fill() {},
  detailIn:
    ({ ball: [x, y, radius, softness] }, _, pixel) =>
    ({ left, top, right, bottom }) => {
      const reach = radius + softness + pixel + MARGIN_CELLS * max(right - left, bottom - top);
      return max(left - x, x - right, 0) ** 2 + max(top - y, y - bottom, 0) ** 2 < reach * reach;
    },
};
