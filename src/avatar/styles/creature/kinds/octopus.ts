import type { Character } from '../kind.js';
import { dots } from '../motifs.js';
import { cord, GLEAM, pair, patch, solid, stroke } from '../pen.js';

/** The outer and the middle arm of the right side. */
const ARMS = [
  ['M18 16C30 26 41 18 36 7', 'M12 20C14 36 28 38 29 29'],
  ['M18 15C24 22 36 14 37 23', 'M12 20C16 26 16 37 25 34'],
  ['M18 16C34 24 31 8 37 4', 'M12 20C20 24 27 26 24 35'],
];

export const octopus: Character = {
  body({ ink, fur, light, dark }, { form, pattern, extra }) {
    const [outer = '', middle = ''] = form(...ARMS);
    const arm = (path: string, color: string): string => cord(path, ink, color, 6.5);
    return (
      pair(arm(outer, fur) + arm(middle, fur)) +
      pair(arm('M5 20Q3 34 9 39', fur)) +
      pair(`<g stroke-dasharray="0 6">${stroke(outer + middle, light, 2.6)}</g>`) +
      solid(
        extra('M-21 18C-41 0-30-32 0-32S41 0 21 18', 'M-21 18C-34 4-36-32 0-32S34 4 21 18'),
        fur,
      ) +
      patch('M-20 15H20L19 19 14 25 7 27H-7L-14 25-19 19Z', fur) +
      pattern(
        stroke('M-23-12q2-8 9-12', GLEAM, 3.5),
        patch(dots([19, -17, 3.6], [12, -23, 2], [24, -9, 1.8]), dark),
        pair(patch(dots([18, -18, 3], [24, -10, 2]), light)),
      )
    );
  },
  top: -32,
  side: 30,
  neck: 22,
  collar: 22,
  mouth: 10,
};
