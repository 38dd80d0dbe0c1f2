import type { Character } from '../kind.js';
import { oval, pair, patch, solid } from '../pen.js';

export const blob: Character = {
  body: ({ fur, light }) =>
    pair(solid('M31 21q12-4 12-14-7-4-13 4', fur)) +
    solid('M-25 52C-45 24-35-25 0-25S45 24 25 52Z', fur) +
    patch(oval(0, 48, 19, 20), light),
  top: -25,
  side: 31,
  neck: 27,
  collar: 34,
  mouth: 11,
  antennae: 0.3,
};
