import type { Thing } from '../kind.js';
import { dots } from '../motifs.js';
import {
  cord,
  GLEAM,
  GOLD,
  lowered,
  PINK,
  pair,
  patch,
  placed,
  SHADE,
  solid,
  stroke,
} from '../pen.js';

const GREENS = ['#5fc86b', '#3fb98a', '#8ccf4d'];

export const cactus: Thing = {
  draw({ ink, fur, light, accent }, { form, pattern, extra }) {
    const green = extra(...GREENS);
    const arm = (y: number): string =>
      cord(`M4 ${y}h10q8 0 8-8v-8`, ink, green, 9) + stroke(`M22 ${y - 13}v4`, ink, 1.4);
    const trunk =
      solid('M-11 16V-23C-11-38 11-38 11-23V16Z', green) +
      stroke('M-4-22v4M4-14v4M-4-6v4M4 2v4', ink, 1.4) +
      stroke('M4-28q2 1 3 4', GLEAM, 2);
    const withArms = (right: number, left: number): string =>
      arm(right) + placed('scale(-1 1)', arm(left)) + trunk;
    const spines = pair(stroke('M17-19l3-3M23-8l4-1M23 4l4 1M14-6l3-1M13 4l3 1', ink, 1.6));
    const barrel =
      solid('M-15 16C-32 0-22-26 0-26S32 0 15 16Z', green) +
      pair(stroke('M3-24Q12-6 7 14', SHADE, 2.6)) +
      spines;
    const bloom = solid(
      'M0 3Q-9 2-9-5l5 1 4-5 4 5 5-1Q9 2 0 3Z',
      pattern(PINK, accent, GOLD, PINK),
    );
    const [plant, crown] = form<[string, number]>(
      [withArms(-5, 3), -33],
      [withArms(4, -6), -33],
      [barrel, -27],
      [withArms(0, 0), -33],
    );
    return (
      plant +
      lowered(crown, extra(bloom, crown > -30 ? bloom : '')) +
      solid('M-18 19H18L14 35q-1 3-4 3H-10q-3 0-4-3Z', fur) +
      pattern(
        stroke('M-12 31l4-4 4 4 4-4 4 4 4-4 4 4', light, 2),
        patch(dots([-8, 30, 2], [0, 30, 2], [8, 30, 2]), light),
        stroke('M-12 29H12', light, 3),
      ) +
      solid('M-21 13H21v9H-21Z', fur)
    );
  },
};
