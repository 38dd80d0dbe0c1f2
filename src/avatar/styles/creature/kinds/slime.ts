import type { Character } from '../kind.js';
import { oval, patch, solid, stroke, WHITE } from '../pen.js';

export const slime: Character = {
  body: ({ fur, dark }) =>
    solid(
      'M0-27C20-27 30-12 32 10q1 12 7 17c7 8-3 13-12 10q-6 7-16 3-12 5-21-1-9 3-16-2c-11 3-19-3-13-10q6-5 7-17C-30-12-20-27 0-27Z',
      fur,
    ) +
    stroke('M-24-8q2-7 8-11', WHITE, 3.5) +
    patch(oval(22, 28, 4) + oval(13, 32, 2) + oval(-23, 29, 2.6), dark) +
    solid(oval(36, -17, 3), fur),
  top: -27,
  side: 31,
  neck: 25,
  collar: 35,
  mouth: 11,
  antennae: 0.2,
};
