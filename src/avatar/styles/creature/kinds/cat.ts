import type { Character } from '../kind.js';
import { chest } from '../motifs.js';
import { oval, PINK, pair, patch, solid, stroke } from '../pen.js';

export const cat: Character = {
  body: (paints) =>
    chest(paints) +
    pair(
      solid('M9-23Q17-35 28-38 33-24 29-10Z', paints.fur) + patch('M16-23 25.5-31l1 14Z', PINK),
    ) +
    solid('M0-25C20-25 32-13 32 3S19 25 0 25-32 19-32 3-20-25 0-25Z', paints.fur) +
    patch(oval(0, 13, 12, 9), paints.light) +
    pair(stroke('M26 8l12-2M26 13l11 3', paints.ink, 1.6)),
  nose: () => solid('M-2.5 6h5L0 8.5Z', PINK),
  top: -25,
  side: 32,
  neck: 27,
  collar: 19,
  mouth: 12,
  hasTallEars: true,
};
