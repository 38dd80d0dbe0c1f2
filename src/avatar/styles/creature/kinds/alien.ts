import type { Character } from '../kind.js';
import { pair, solid } from '../pen.js';

export const alien: Character = {
  body: ({ fur, light }) =>
    solid('M-6 20h12v16H-6Z', fur) +
    solid('M-21 52Q-20 33-7 31q7 6 14 0Q20 33 21 52Z', light) +
    pair(solid('M28-8 41-13Q40 3 26 6Z', fur)) +
    solid('M0-30C20-30 32-19 32-6S13 26 0 26-32 7-32-6-20-30 0-30Z', fur),
  top: -30,
  side: 31,
  neck: 29,
  collar: 13,
  mouth: 14,
  antennae: 0.85,
  eyeScale: 1.3,
};
