import type { Character } from '../kind.js';
import { chest } from '../motifs.js';
import { oval, pair, patch, solid } from '../pen.js';

export const dog: Character = {
  body: (paints) =>
    chest(paints) +
    solid('M0-27C18-27 27-15 28 2S17 26 0 26-29 19-28 2-18-27 0-27Z', paints.fur) +
    patch('M-3-25.5h6Q4 0 9 4C20 12 14 24.5 0 24.5S-20 12-9 4Q-4 0-3-25.5', paints.light) +
    pair(solid('M17-23C30-28 40-10 39 4S25 15 25 0Q25-15 17-23Z', paints.dark)),
  nose: ({ ink }) => solid(oval(0, 8, 3.8, 2.2), ink),
  top: -27,
  side: 32,
  neck: 28,
  collar: 19,
  mouth: 15,
  isUnmarked: true,
};
