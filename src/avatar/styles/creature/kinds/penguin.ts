import type { Character } from '../kind.js';
import { dots } from '../motifs.js';
import { GOLD, oval, pair, patch, placed, RED, solid, stroke, WHITE } from '../pen.js';

const BEAK = '#ffa62e';

export const penguin: Character = {
  body({ coal, light }, { form, pattern }) {
    const lowFlipper = solid('M27 8Q43 15 43 35 32 33 25 24Z', coal);
    const highFlipper = solid('M27 16Q37 14 41 3 46 21 29 31Z', coal);
    return (
      form(lowFlipper, highFlipper, highFlipper) +
      placed('scale(-1 1)', form(lowFlipper, lowFlipper, highFlipper)) +
      solid('M-31 54C-37 24-31 16-31 0C-31-39 31-39 31 0 31 16 37 24 31 54Z', coal) +
      patch(
        'M0-7C5-21 25-18 25 1q0 11-6 16Q29 32 23 54H-23Q-29 32-19 17q-6-5-6-16C-25-18-5-21 0-7Z',
        WHITE,
      ) +
      pattern(
        '',
        patch(oval(0, 48, 15, 20), light),
        stroke('M-21 24Q0 33 21 24', coal, 2.6),
        patch(dots([-9, 30, 1.6], [8, 33, 1.6], [-2, 38, 1.6], [14, 27, 1.3]), coal),
      )
    );
  },
  cap: ({ accent, light, coal }, { extra }) =>
    extra(
      solid('M-5-28q-4-4-3-8 4 1 6 4 0-6 4-8 2 4 1 8 3-3 6-2-1 4-4 6', coal),
      pair(solid('M13-19Q24-29 35-28L30-23 38-20 30-17 34-11Q24-18 13-19Z', GOLD)),
      solid(oval(0, -41, 4.5), light) +
        solid('M-21-24C-19-43 19-43 21-24Z', accent) +
        solid('M-23-26Q0-32 23-26l1 7Q0-25-24-19Z', light),
    ),
  jaw: (isOpen) =>
    (isOpen ? solid('M-5 1Q0 17 5 1Z', RED) : '') +
    solid('M-7.5 0Q0-6 7.5 0 4 5 0 5.5-4 5-7.5 0Z', BEAK),
  top: -29,
  side: 31,
  neck: 24,
  collar: 31,
  mouth: 8,
  eyeFrame: { y: 0, spacing: 12, side: 31, strap: [-9, -19] },
  eyeScale: 0.9,
  isPale: true,
  isUntopped: true,
};
