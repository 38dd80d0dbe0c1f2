import type { Thing } from '../kind.js';
import { cherry } from '../motifs.js';
import { BONE, GLEAM, line, lowered, moved, placed, scaled, solid, stroke, WHITE } from '../pen.js';

const WAFER = '#f0b866';
const SCOOP = 'M-18 3C-24-25 24-25 18 3c6 5-1 11-6 7q-5 6-11 1-6 5-12-1c-6 4-13-2-7-7Z';

export const icecream: Thing = {
  draw({ fur, light, accent }, { form, pattern, extra }) {
    const cone =
      solid('M-19 3H19L2 40Q0 43-2 40Z', WAFER) +
      stroke('M-11 12 5 28M-1 10l10 10M11 12-5 28M1 10-9 20', '#b9772e', 1.6);
    const scoop = (x: number, y: number, scale: number, color: string): string =>
      moved(x, y, scaled(scale, solid(SCOOP, color) + stroke('M-12-5q1-5 6-7', GLEAM, 3)));
    const topping = (y: number): string =>
      extra(
        cherry(0, y - 2),
        lowered(y, stroke('M-2 7l2-1M7 8l2 2M2 14l2 1M-7 15l2-1', WHITE, 2.2)),
        placed(`translate(8 ${y + 3}) rotate(28)`, solid('M-2.5-11h5V4h-5Z', '#8a5636')),
      );
    const second = pattern(accent, light, BONE);
    return form(
      cone + scoop(0, -7, 1.25, fur) + topping(-30),
      cone + scoop(0, -1, 1, second) + scoop(0, -16, 0.88, fur) + topping(-31),
      cone +
        scoop(0, -17, 0.8, light) +
        scoop(-12, -2, 0.8, accent) +
        scoop(12, -2, 0.8, fur) +
        topping(-31),
      cone +
        solid(
          'M-17 8C-27 6-25-7-17-8-22-18-11-22-8-23Q2-28 0-38C11-35 14-27 11-22 20-19 20-12 17-8 25-7 27 6 17 8Z',
          pattern(light, BONE),
        ) +
        line('M-17-8Q0-2 17-8M-8-23Q1-18 11-22') +
        stroke('M-17 0l6 2M-12-14l4 1', GLEAM, 2.6),
    );
  },
};
