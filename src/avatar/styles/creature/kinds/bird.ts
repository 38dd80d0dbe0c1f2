import type { Character } from '../kind.js';
import { GOLD, oval, pair, patch, solid, stroke } from '../pen.js';

export const bird: Character = {
  body: ({ fur, light, dark }) =>
    solid('M-29 52C-37 10-30-28 0-28S37 10 29 52Z', fur) +
    pair(
      patch(oval(10, 1, 14), light) + solid('M31 16C43 24 43 40 38 52 24 46 20 26 31 16Z', dark),
    ) +
    stroke('M-10 31q4 4 8 0M2 31q4 4 8 0M-4 38q4 4 8 0', light, 2),
  cap: ({ dark }) =>
    solid('M-3-27Q-14-33-10-38-4-38-2-32-2-43 4-43 8-39 4-32 10-37 13-33 11-29 4-27Z', dark),
  jaw: (isOpen) =>
    (isOpen ? solid('M-5 0Q0 20 5 0Z', '#f2762e') : '') + solid('M-7.5-1Q0-7 7.5-1L0 7Z', GOLD),
  top: -28,
  side: 30,
  neck: 25,
  collar: 32,
  mouth: 9,
};
