import type { Character } from '../kind.js';
import { BROAD_SHOULDERS } from '../motifs.js';
import { LEAF, line, oval, pair, patch, placed, solid, WHITE } from '../pen.js';

const bamboo = placed(
  'translate(22 42) rotate(28)',
  solid('M0-17q3-10 12-9Q10-17 0-17Z', LEAF) +
    solid('M-3-22h6v34h-6Z', LEAF) +
    line('M-3-13h6M-3-3h6'),
);

const HEADS = [
  'M0-26C19-26 30-15 33 3S20 27 0 27-36 21-33 3-19-26 0-26Z',
  'M0-26C18-26 31-16 31 1S18 28 0 28-31 18-31 1-18-26 0-26Z',
  'M0-26C19-26 30-15 32 1l5 7-4 1 3 6-5 1Q22 27 0 27T-31 16l-5-1 3-6-4-1 5-7C-30-15-19-26 0-26Z',
];

export const panda: Character = {
  body: ({ coal }, { form, pattern, extra }) =>
    solid(BROAD_SHOULDERS, coal) +
    patch(oval(0, 49, 16, 16), WHITE) +
    pair(solid(form(oval(23, -22, 10), oval(25, -20, 8.5), oval(22, -24, 9, 11)), coal)) +
    solid(pattern(...HEADS), WHITE) +
    pair(
      placed(
        `translate(14 0) rotate(${pattern(-32, -12, -50)})`,
        patch(oval(0, 0.5, 8.8, 11), coal),
      ),
    ) +
    pair(patch(oval(23, 14, 3.7, 2.5), '#ff9db0cc')) +
    extra(bamboo, '', placed('scale(-1 1)', bamboo)),
  nose: ({ ink }) => solid('M-3 9h6L0 11.5Z', ink),
  top: -26,
  side: 32,
  neck: 29,
  collar: 22,
  mouth: 15.5,
  eyeFrame: { y: 0, spacing: 13.5, side: 33, strap: [-10, -24] },
  eyeScale: 0.68,
  hasEyePatches: true,
  isPale: true,
  isMasked: true,
  hasTallEars: true,
};
