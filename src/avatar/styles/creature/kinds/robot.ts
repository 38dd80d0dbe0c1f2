import type { Character } from '../kind.js';
import { oval, pair, solid } from '../pen.js';

export const robot: Character = {
  body: ({ fur, light, dark, accent }) =>
    solid('M-8 20h16v14H-8Z', dark) +
    solid('M-25 52V40q0-9 9-9h32q9 0 9 9V52Z', fur) +
    solid(oval(0, 40, 3.5), accent) +
    pair(solid('M28-8h5q3 0 3 3V5q0 3-3 3h-5Z', dark)) +
    solid('M-18-26h36q12 0 12 12V13q0 12-12 12h-36q-12 0-12-12V-14q0-12 12-12Z', fur) +
    solid('M-16-14h32q8 0 8 8V12q0 8-8 8h-32q-8 0-8-8V-6q0-8 8-8Z', light),
  top: -26,
  side: 31,
  neck: 29,
  collar: 14,
  mouth: 10,
  antennae: 0.9,
  isUnmarked: true,
};
