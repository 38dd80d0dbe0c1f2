import type { Thing } from '../kind.js';
import { sparkles } from '../motifs.js';
import { DARK_STEEL, GOLD, oval, pair, patch, placed, solid, turned, WHITE } from '../pen.js';

const FINS = [
  'M12 2Q27 8 25 27 19 19 9 18Z',
  'M13-1 26 14v9L9 17Z',
  'M12 5Q24 3 24 14V26Q17 25 16 18H9Z',
];

export const rocket: Thing = {
  draw({ fur, light, accent }, { form, pattern, extra }) {
    const porthole = (y: number, radius: number): string =>
      solid(oval(0, y, radius), '#8fdcff') +
      patch(oval(-radius / 3, y - radius / 3, radius / 4), WHITE);
    const ship =
      solid('M-8 23Q-11 34 0 42 11 34 8 23Z', '#ff8a3d') +
      patch('M-4 24Q-5 31 0 35 5 31 4 24Z', GOLD) +
      pair(solid(form(...FINS), fur)) +
      solid('M-9 18H9L8 24H-8Z', DARK_STEEL) +
      solid('M0-41C19-26 20 0 11 19H-11C-20 0-19-26 0-41Z', extra(WHITE, WHITE, light)) +
      solid('M0-41Q10-33 13-22 0-26-13-22-10-33 0-41Z', fur) +
      pattern(
        solid(oval(0, -9, 9), accent) + porthole(-9, 5.5) + solid('M0 7q5 8 0 19-5-11 0-19Z', fur),
        porthole(-13, 5.5) + porthole(2, 4.5),
        porthole(-10, 7.5) + solid('M-15 5H15l-2 7h-26Z', accent),
      );
    return placed(
      `scale(${extra(1, -1)} 1)`,
      sparkles([-26, -18, 6], [29, 13, 5], [-9, -34, 3.5]) + turned(38, ship),
    );
  },
};
