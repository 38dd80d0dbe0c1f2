import type { Thing } from '../kind.js';
import { HEART, STAR, stamp } from '../motifs.js';
import { GOLD, placed, STEEL, scaled, solid, stroke, WHITE } from '../pen.js';

/** The right half of each outline, from the top to the tip. */
const HALVES = [
  'M0-36Q14-27 30-27C32 8 23 27 0 39',
  'M0-30H29V0C29 19 16 31 0 39',
  'M0-37Q8-27 21-32L31-21Q24-12 28 3C31 22 12 30 0 39',
];

export const shield: Thing = {
  draw({ fur, dark, accent }, { form, pattern, extra }) {
    const half = form(...HALVES);
    const face = (left: string, right: string): string =>
      // The line hides the seam between the halves.
      stroke('M0-28V37', left, 2) + placed('scale(-1 1)', solid(half, left)) + solid(half, right);
    const rim = extra(STEEL, GOLD);
    const charge = pattern(
      stamp(STAR, [0, 0, 15], WHITE),
      solid('M-11 10-14-9l8 7 6-11 6 11 8-7-3 19Z', GOLD),
      stamp(HEART, [0, 1, 13], WHITE),
      solid('M5-19-11 3H-2L-5 20 12-5H2Z', GOLD),
      solid('M0-18l4 5V6H-4V-13Z', WHITE) + solid('M-2.5 10h5v9h-5ZM-10 5H10v5H-10Z', GOLD),
    );
    return face(rim, rim) + scaled(0.79, face(fur, extra(fur, dark, accent))) + charge;
  },
};
