import type { Character } from '../kind.js';
import { dots } from '../motifs.js';
import { LEAF, line, oval, PINK, pair, patch, solid, stroke, WHITE } from '../pen.js';

export const frog: Character = {
  body: ({ fur, light, dark }, { form, pattern }) =>
    solid('M-27 54C-29 30-16 18 0 18S29 30 27 54Z', fur) +
    patch(oval(0, 47, 15, 17), light) +
    solid(
      `M-3-18C-6-33-31-32-29-11${form('C-42 0-40 27 0 27S42 0 29-11', 'C-34-4-38 4-37 11Q-34 27 0 27T37 11C38 4 34-4 29-11', 'C-39-3-36 29 0 29S39-3 29-11')}C31-32 6-33 3-18Z`,
      fur,
    ) +
    patch('M-27 16Q0 9 27 16 18 25.5 0 25.5T-27 16', light) +
    pair(patch(oval(15.5, -15, 9), WHITE) + patch(oval(3, 0, 1.1), dark)) +
    pattern(
      '',
      pair(patch(dots([29, 1, 2.6], [24, -2, 1.5], [20, 36, 2.4]), dark)),
      patch(dots([0, -11, 2.6], [-4, -6, 1.4], [4, -6, 1.4]), dark),
      pair(stroke('M33 2l-5 1M34 7l-6 .5', dark, 2.4)),
    ),
  cap: (_, { extra }) =>
    extra(
      '',
      solid('M-2-28Q-1-36 3-39l3 2Q3-33 4-28Z', LEAF) +
        solid('M-22-25Q-17-35 0-35T22-25Q14-22 8-26 0-22-8-26-14-22-22-25Z', LEAF),
      '',
      solid('M0-19Q-13-22-12-33-3-32 0-24 3-32 12-33 13-22 0-19Z', PINK) +
        solid('M0-19Q-9-29 0-38 9-29 0-19Z', WHITE),
    ),
  grin: (isOpen, { ink }) =>
    isOpen
      ? solid('M-15-1Q0 3 15-1 12 12 0 12T-15-1Z', ink) + patch(oval(0, 8.5, 6, 2.8), PINK)
      : line('M-17 0Q0 12 17 0'),
  top: -29,
  side: 34,
  neck: 29,
  collar: 21,
  mouth: 8,
  eyeFrame: { y: -15, spacing: 15.5, side: 30, strap: [3, -5] },
  isUnmarked: true,
  isUntopped: true,
};
