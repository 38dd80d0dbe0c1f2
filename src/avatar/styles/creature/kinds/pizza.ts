import type { Thing } from '../kind.js';
import { dots } from '../motifs.js';
import { BONE, GLEAM, LEAF, moved, oval, patch, RED, solid, stroke, turned } from '../pen.js';

const CHEESE = '#ffdd66';
const CRUST = '#e9a052';

/** Each about the origin. */
const pepperoni = solid(oval(0, 0, 5.5), RED) + patch(dots([-1.5, -1.5, 1], [2, 1.5, 0.8]), GLEAM);
const basil = solid('M-4 4Q-6-5 5-5 6 5-4 4Z', LEAF);
const champignon = solid('M-2 1H-5.5C-6-7 6-7 5.5 1H2V5H-2Z', BONE);
const olive = stroke(oval(0, 0, 3), '#4a3f55', 2.8);

export const pizza: Thing = {
  draw(_, { form, pattern, extra }) {
    const [main = '', second = ''] = pattern(
      [pepperoni, pepperoni],
      [pepperoni, basil],
      [champignon, pepperoni],
      [pepperoni, olive],
    );
    const slice = (outline: string): string =>
      turned(
        extra(-18, 0, 20),
        solid(outline, CHEESE) +
          stroke('M-23-18Q0-28 23-18', RED, 3.5) +
          solid('M-28-28Q0-42 28-28C33-24 29-17 24-20Q0-30-24-20C-29-17-33-24-28-28Z', CRUST) +
          moved(-9, -10, main) +
          moved(9, -7, second) +
          moved(-1, 8, main) +
          patch(dots([0, 23, 1.6], [2, -18, 1.3]), CRUST),
      );
    const whole = turned(
      extra(0, 80, -90),
      solid('M0 0V-37A37 37 0 1 0 32-18.5Z', CRUST) +
        solid('M0 0V-29A29 29 0 1 0 25-14.5Z', CHEESE) +
        stroke('M0 0V29M0 0-25-14.5M0 0-25 14.5M0 0 25 14.5', CRUST, 1.6) +
        [90, 150, 210, 270, 330]
          .map((angle, index) => turned(angle, moved(0, -19, index % 2 ? second : main)))
          .join('') +
        moved(
          3,
          -5,
          solid('M0 0V-37A37 37 0 0 1 32-18.5Z', CRUST) +
            solid('M0 0V-29A29 29 0 0 1 25-14.5Z', CHEESE) +
            moved(10, -17, main),
        ),
    );
    return form(
      slice('M-27-22Q0-34 27-22L2 37Q0 40-2 37Z'),
      slice('M-27-22Q0-34 27-22L17 2V14c0 5-6 5-6 1L2 37Q0 40-2 37L-10 19v4c0 4-6 4-6 0V4Z'),
      whole,
    );
  },
  isPale: true,
};
