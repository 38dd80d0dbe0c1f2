import type { Thing } from '../kind.js';
import { dots, HEART, STAR, stamp } from '../motifs.js';
import { BONE, cord, moved, oval, patch, solid, stroke, turned, WHITE } from '../pen.js';

const COFFEE = '#7b4a2d';

export const coffeeCup: Thing = {
  draw({ ink, fur, light, dark }, { form, pattern, extra }) {
    const emblem = (x: number, y: number): string =>
      moved(
        x,
        y,
        pattern(
          patch(HEART, WHITE),
          turned(30, patch(oval(0, 0, 6, 8), COFFEE) + stroke('M1-6Q-3-2 0 0T-1 6', light, 1.6)),
          patch(STAR, WHITE),
          patch(dots([-12, -3, 3], [0, -3, 3], [12, -3, 3], [-6, 6, 3], [6, 6, 3]), light),
        ),
      );
    const wisps = (...xs: number[]): string =>
      stroke(xs.map((x) => `M${x} 0c-5-5 5-7 0-13`).join(''), dark, 3);
    const steam = extra(wisps(-11, 0, 11), wisps(-6, 6), stamp(HEART, [0, -7, 8], WHITE));
    const top = (x: number, y: number, radius: number): string =>
      solid(oval(x, y, radius, 6.5), BONE) + patch(oval(x, y + 0.8, radius - 4.5, 3.8), COFFEE);
    const mug =
      cord('M17-4C38-8 38 23 17 20', ink, fur, 4.5) +
      solid('M-27-12V22q0 11 11 11H8q11 0 11-11V-12Z', fur) +
      top(-4, -12, 23) +
      emblem(-4, 13) +
      moved(-4, -24, steam);
    const cup =
      solid(oval(0, 26, 31, 7), light) +
      cord('M22-2C40-6 37 16 16 15', ink, fur, 3.5) +
      solid('M-28-8C-28 16-18 26-2 26S24 16 24-8Z', fur) +
      top(-2, -8, 26) +
      emblem(-2, 11) +
      moved(-2, -21, steam);
    const takeaway =
      solid('M-21-14H21L15 37H-15Z', WHITE) +
      solid('M-22-3H22L19 24H-19Z', fur) +
      emblem(0, 10) +
      solid('M-19-18l2-8H17l2 8Z', COFFEE) +
      solid('M-24-19H24v7H-24Z', COFFEE) +
      stroke('M-5-31c-4-4 4-5 0-10M5-31c-4-4 4-5 0-10', dark, 3);
    return form(mug, cup, takeaway, mug, cup);
  },
};
