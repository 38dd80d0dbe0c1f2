import type { Character } from '../kind.js';
import { oval, pair, patch, solid, stroke, WHITE } from '../pen.js';

export const wizard: Character = {
  body: ({ fur, skin, hair }) =>
    solid('M-32 52Q-30 22 0 20T32 52Z', fur) +
    pair(solid(oval(26, 2, 4.5), skin)) +
    solid(oval(0, -2, 26, 24), skin) +
    solid('M-26 4Q-20 15 0 11 20 15 26 4 29 27 0 43-29 27-26 4Z', hair),
  nose: ({ skin, hair }) =>
    pair(solid('M0 10Q9 9 14 16 5 19 0 13Z', hair)) + solid(oval(0, 8.5, 3.6, 3), skin),
  cap: ({ fur, accent }) =>
    solid('M-21-20Q-12-46 4-48q11 0 18 9-7-2-10 0 6 9 9 19Z', fur) +
    stroke('M-16-24.5Q0-29 16-24.5', accent, 4) +
    patch('M0-42l1.5 3.5 3.5 1.5-3.5 1.5L0-32l-1.5-3.5L-5-37l3.5-1.5Z', WHITE) +
    solid('M-36-13Q-26-24 0-24T36-13Q30-9 20-13 0-17-20-13-30-9-36-13Z', fur),
  top: -26,
  side: 27,
  neck: 33,
  collar: 20,
  mouth: 20,
  isBearded: true,
};
