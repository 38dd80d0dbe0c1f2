import type { Thing } from '../kind.js';
import { HEART, STAR, stamp } from '../motifs.js';
import { GOLD, oval, placed, STEEL, solid, stroke, WHITE } from '../pen.js';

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
      // The whole is filled first, so that no seam shows down the middle.
      stroke('M0-28V37', left, 2) + placed('scale(-1 1)', solid(half, left)) + solid(half, right);
    const rim = extra(STEEL, GOLD);
    const charge = pattern(
      stamp(STAR, [0, 0, 15], WHITE),
      solid('M-4-18H4V-8H15V0H4V20H-4V0H-15V-8H-4Z', WHITE),
      stamp(HEART, [0, 1, 13], WHITE),
      solid('M5-19-11 3H-2L-5 20 12-5H2Z', GOLD),
      solid('M0-12 16 0V9L0-3-16 9V0Z', WHITE) + solid(oval(0, 13, 4), WHITE),
    );
    return (
      face(rim, rim) +
      placed('scale(.79)', `<g stroke-width="2.9">${face(fur, extra(fur, dark, accent))}</g>`) +
      charge
    );
  },
};
