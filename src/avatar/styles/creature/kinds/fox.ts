import type { Character } from '../kind.js';
import { chest } from '../motifs.js';
import { oval, pair, patch, solid, WHITE } from '../pen.js';

export const fox: Character = {
  body: (paints) =>
    chest(paints) +
    pair(
      solid('M6-23Q14-39 27-43 35-27 28-8Z', paints.fur) +
        patch('M14-23Q18-31 25-35q3 8 1 18Z', paints.dark),
    ) +
    solid(
      'M0-25C18-25 27-16 30-3L38 8Q24 23 0 27-24 23-38 8L-30-3C-27-16-18-25 0-25Z',
      paints.fur,
    ) +
    pair(patch('M-.5 12Q8 11 12 6T35.5 8.5Q23 21.5-.5 25.7Z', WHITE)),
  nose: ({ ink }) => solid(oval(0, 10, 2.6, 1.6), ink),
  top: -25,
  side: 31,
  neck: 28,
  collar: 19,
  mouth: 16,
  hasTallEars: true,
};
