import type { Thing } from '../kind.js';
import { dots } from '../motifs.js';
import { BONE, LEAF, oval, pair, patch, SHADE, solid, stroke, WHITE } from '../pen.js';

const CAPS = [
  'M-35 0C-35-44 35-44 35 0Q35 7 0 7T-35 0Z',
  'M-33 3C-28-12-20-38 0-38S28-12 33 3Q30 8 0 8T-33 3Z',
  'M-38-1C-30-38 30-38 38-1Q34 9 23 4 12 11 0 5-12 11-23 4-34 9-38-1Z',
];

export const mushroom: Thing = {
  draw({ fur, accent }, { form, pattern, extra }) {
    const grass = solid('M12 35l1-10 4 5 4-8 2 8 5-2-4 7Z', LEAF);
    const spots = pattern(
      dots([0, -16, 7], [-18, -7, 5.5], [18, -7, 5.5]),
      dots([-8, -18, 4.5], [9, -18, 3.5], [-20, -6, 4], [-2, -6, 5], [19, -7, 4.5]),
      dots([-10, -12, 8], [12, -17, 4.5], [21, -4, 3.5], [6, -3, 3], [-24, -2, 2.4]),
    );
    const young =
      solid('M-24 23h6l1 11h-8Z', BONE) +
      solid('M-31 24C-31 10-11 10-11 24Z', accent) +
      patch(oval(-22, 19, 2), WHITE);
    return (
      solid(
        extra('M-10 2C-10 16-20 36 0 36S10 16 10 2Z', 'M-13 2C-22 30-15 36 0 36S22 30 13 2Z'),
        BONE,
      ) +
      stroke('M6 13q3 9 3 16', SHADE, 2.6) +
      extra(young, grass, pair(grass), '', grass + young) +
      solid(form(...CAPS), fur) +
      // The rim keeps the spots on a white cap.
      stroke(spots, SHADE, 1.6) +
      patch(spots, WHITE)
    );
  },
};
