import type { Thing } from '../kind.js';
import { dots, sparkles } from '../motifs.js';
import { cord, GOLD, oval, pair, patch, SHADE, solid, stroke, turned, WHITE } from '../pen.js';

export const planet: Thing = {
  draw({ ink, fur, light, dark, accent }, { form, pattern, extra }) {
    const ringColor = extra(accent, GOLD, WHITE);
    const surface = pattern(
      stroke('M-14-16H6M-20-8h8M-4-8H20M-20 1H9M-10 19H9', light, 4),
      patch(dots([9, -12, 5.5], [-11, -4, 4], [16, 0, 2.5], [-5, -17, 2.2], [2, 19, 2.6]), dark),
      patch('M-19-15Q0-8 19-15l4 8Q0 1-23-7Z', dark) + patch(oval(9, 1, 6, 2.8), light),
      patch('M-17-15q9-8 15-3t-3 9-5 9-11-3ZM8-9q8-6 12 2T11 3 8-9', light),
    );
    const globe =
      solid(oval(0, 0, 25), fur) +
      surface +
      patch('M17-17A24 24 0 0 1-17 17 30 30 0 0 0 17-17', SHADE);
    const ring = (sweep: number): string => `M-38 1A38 11 0 0 ${sweep} 38 1`;
    return (
      sparkles([-23, -28, 6], [25, 28, 4.5], [-13, 35, 3]) +
      turned(
        form(-20, 16, -34, 26),
        cord(ring(1), ink, ringColor, 4) +
          globe +
          cord(ring(0), ink, ringColor, 4) +
          // Hides the ends' outline, where the two halves meet.
          pair(stroke('M33.5-4.2Q38-1.5 38 1', ringColor, 4)),
      ) +
      extra(solid(oval(10, -35, 4.5), light), '', solid(dots([8, -35, 4], [6, 36, 3]), accent), '')
    );
  },
};
