import type { Character } from '../kind.js';
import { pair, solid, stroke, WHITE } from '../pen.js';

export const ghost: Character = {
  body: ({ light }) =>
    pair(solid('M27 8q9 0 12-7 5 11-11 19', WHITE)) +
    solid(
      'M-29 0C-29-39 29-39 29 0l1 34q-5 7-12-1-6 11-12 1-6 10-12 0-6 10-12-1-7 8-12 1Z',
      WHITE,
    ) +
    stroke('M13-21q6 3 8.5 9', light, 3.5),
  top: -29,
  side: 29,
  neck: 24,
  collar: 30,
  mouth: 10,
  isPale: true,
};
