import type { Character } from '../kind.js';
import { dots } from '../motifs.js';
import { LEAF, line, oval, PINK, pair, patch, solid, WHITE } from '../pen.js';

const JOWLS = [
  'C-42 0-40 27 0 27S42 0 29-11',
  'C-34-4-38 4-37 11Q-34 27 0 27T37 11C38 4 34-4 29-11',
  'C-39-1-38 28 0 28S39-1 29-11',
];

export const frog: Character = {
  body({ fur, light, dark }, { form, pattern }) {
    const head = `M-3-18C-6-33-31-32-29-11${form(...JOWLS)}C31-32 6-33 3-18Z`;
    return (
      solid('M-27 54C-29 30-16 18 0 18S29 30 27 54Z', fur) +
      patch(oval(0, 47, 15, 17), light) +
      patch(head, fur) +
      patch('M-34 11Q-24 7-17 8 0 20 17 8 24 7 34 11C30 23 15 27 0 27S-30 23-34 11', light) +
      line(head) +
      pair(patch(oval(15.5, -15, 9), WHITE) + patch(oval(3, 0, 1.1), dark)) +
      pattern(
        '',
        pair(patch(dots([29, 1, 2.6], [24, -2, 1.5], [20, 36, 2.4]), dark)),
        patch(dots([0, -11, 2.6], [-4, -6, 1.4], [4, -6, 1.4]), dark),
        pair(patch(dots([27, 2, 2.4], [19, 35, 2.6]), light)),
      )
    );
  },
  cap: (_, { extra }) =>
    extra(
      '',
      pair(solid('M0-19Q0-33 9-37 12-26 0-19Z', LEAF)),
      '',
      solid('M0-19Q-13-22-12-33-3-32 0-24 3-32 12-33 13-22 0-19Z', PINK) +
        solid('M0-19Q-9-29 0-38 9-29 0-19Z', WHITE),
    ),
  grin: (isOpen, { ink }) =>
    isOpen
      ? solid('M-15-1Q0 3 15-1 12 12 0 12T-15-1Z', ink) + patch(oval(0, 8.5, 6, 2.8), PINK)
      : line('M-17 0Q0 12 17 0'),
  top: -31,
  side: 34,
  neck: 29,
  collar: 21,
  mouth: 8,
  eyeFrame: { y: -15, spacing: 15.5, side: 30, strap: [3, -5] },
  snore: [-3, -15],
  isUnmarked: true,
  isUntopped: true,
};
