import type { Character } from '../kind.js';
import { BROAD_SHOULDERS, type Spot } from '../motifs.js';
import { line, oval, pair, patch, solid } from '../pen.js';

export const bear: Character = {
  body({ fur, light, dark }, { form, pattern, extra }) {
    const [x, y, radius] = form<Spot>([22, -22, 10], [24, -20, 8], [23, -23, 11]);
    return (
      solid(BROAD_SHOULDERS, fur) +
      pattern(
        patch(oval(0, 49, 16, 16), light),
        patch('M-17 31Q0 39 17 31 12 44 0 44T-17 31', light),
        patch(oval(0, 47, 11, 13), dark),
      ) +
      pair(solid(oval(x, y, radius), fur) + patch(oval(x, y, radius / 2), light)) +
      solid(
        extra(
          'M0-26C19-26 29-15 32 3S20 27 0 27-35 21-32 3-19-26 0-26Z',
          'M0-26C19-26 29-16 31 0l4 7-3 1 2 6-4 1Q21 27 0 27T-30 15l-4-1 2-6-3-1 4-7C-29-16-19-26 0-26Z',
        ),
        fur,
      ) +
      patch(oval(0, 14, 13, 11), light)
    );
  },
  nose: ({ ink }) => solid('M-4 7q4-2 8 0Q3 10.5 0 10.5T-4 7Z', ink) + line('M0 10v4'),
  top: -26,
  side: 32,
  neck: 29,
  collar: 22,
  mouth: 15,
  eyeScale: 0.85,
  hasTallEars: true,
  isUnmarked: true,
};
