import type { Thing } from '../kind.js';
import { cherry, HEART, STAR, stamp } from '../motifs.js';
import { GLEAM, GOLD, line, RED, SHADE, solid, stroke, WHITE } from '../pen.js';

export const cupcake: Thing = {
  draw({ fur, light, accent }, { form, pattern, extra }) {
    const icing = pattern(light, WHITE, fur, light);
    const frosting = form(
      solid(
        'M-24 9C-36 7-33-8-22-8-27-19-15-22-10-22-6-29 6-29 10-22 15-22 27-19 22-8 33-8 36 7 24 9Q0 13-24 9Z',
        icing,
      ) + line('M-22-8Q-4-1 13-7M-10-22Q0-16 10-18'),
      solid('M-26 10C-38-2-24-10 0-10S38-2 26 10Z', '#e9b071') +
        solid('M-28-3C-26-33 26-33 28-3q-2 7-9 2-3 10-10 2-6 5-11-1-6 9-12 0-10 5-14-3Z', icing),
      solid(
        'M-24 9C-37 4-30-10-21-10-22-22-10-27 0-25 10-27 22-22 21-10 30-10 37 4 24 9q-6 5-12 0-6 6-12 1-6 5-12-1-6 5-12 0Z',
        icing,
      ),
    );
    const sprinkles =
      stroke('M-15-12l3-2M8-11l3 1M-20-1l2 1', accent, 2.4) +
      stroke('M-3-13l2 2M19-3l2-2M-3-3h3', GOLD, 2.4);
    return (
      solid('M-25 7H25L19 33q-1 3-4 3H-15q-3 0-4-3Z', pattern(accent, fur, light, fur)) +
      stroke('M-14 14l2.5 18M-5 15l1 17M5 15l-1 17M14 14l-2.5 18', SHADE, 2.6) +
      frosting +
      pattern(sprinkles, sprinkles, stroke('M-17-12q2-5 7-7', GLEAM, 3)) +
      extra(
        cherry(0, -29),
        solid('M-2.5-31h5v11h-5Z', accent) + solid('M0-42Q8-33 0-32-8-33 0-42Z', GOLD),
        stamp(HEART, [0, -30, 9], RED),
        stamp(STAR, [0, -30, 9], GOLD),
      )
    );
  },
};
