import type { Character } from '../kind.js';
import { cord, GOLD, oval, pair, patch, placed, STEEL, solid, stroke, WHITE } from '../pen.js';

const TAILS = [
  'M28-15Q31-28 39-27 39-18 28-15ZM28-15Q40-17 42-6 33-5 28-15Z',
  'M28-15Q41-12 39 6 31-2 28-15ZM28-15Q33-24 41-20 37-12 28-15Z',
];

export const ninja: Character = {
  body({ coal, fur, skin, ink }, { form, pattern, extra }) {
    const sword = placed(
      'translate(-27 22) rotate(-28)',
      cord('M0 20V-13', ink, fur, 4) + cord('M-5 2H5', ink, GOLD),
    );
    return (
      extra(sword, pair(sword), '') +
      solid('M-28 54C-28 30-16 20 0 20S28 30 28 54Z', coal) +
      stroke('M13 28-6 50M-13 28 0 42', fur, 3.5) +
      solid(form(...TAILS), fur) +
      solid(oval(0, -1, 30, 28), coal) +
      solid('M-19-11H19C28-10 28 9 18 9Q8 9 0 6-8 9-18 9C-28 9-28-10-19-11Z', skin) +
      solid('M-23-20Q0-25 23-20l6 10Q0-15-29-10Z', fur) +
      pattern(
        solid('M-8-22H8v8.5H-8Z', STEEL),
        patch(oval(0, -17.5, 3), WHITE),
        stroke('M-7-19l-1 3M0-19.5l-1 3M7-19l-1 3', WHITE, 2),
      )
    );
  },
  // The mouth shows only in the folds of the mask.
  jaw: (isOpen, isSad) =>
    stroke(
      isSad ? 'M-11 4Q0-2 11 4' : `M-13-1Q0 4 13-1${isOpen ? 'M-7 5Q0 8 7 5' : ''}`,
      '#10083366',
      1.8,
    ),
  top: -29,
  side: 30,
  neck: 29,
  collar: 20,
  mouth: 16,
  eyeFrame: { y: -1, spacing: 12.5, side: 26, strap: [-1, -10] },
  eyeScale: 0.88,
  isUnmarked: true,
  isUntopped: true,
  isMasked: true,
};
