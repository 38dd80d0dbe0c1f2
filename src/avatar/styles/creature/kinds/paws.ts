import type { Thing } from '../kind.js';
import { GLEAM, lowered, oval, pair, placed, scaled, solid, stroke, WHITE } from '../pen.js';

const PADS = [
  'M0-2C10-2 12 7 18 12 26 22 15 31 6 27Q0 25-6 27C-15 31-26 22-18 12-12 7-10-2 0-2Z',
  'M0 29C-34 12-15-11 0 3 15-11 34 12 0 29Z',
  'M0-2C13-2 21 10 21 19S9 28 0 28-21 28-21 19-13-2 0-2Z',
];

function print(pad: string, padColor: string, toeColor: string): string {
  const toe = solid(oval(0, 0, 7.5, 10), toeColor) + stroke('M-3-2q0-3 2-4', GLEAM, 2);
  return (
    pair(
      placed('translate(10.5 -19) rotate(10)', toe) +
        placed('translate(26 -4) rotate(32) scale(.92)', toe),
    ) +
    solid(pad, padColor) +
    stroke('M-12 13q1-4 4-6', GLEAM, 3)
  );
}

export const paws: Thing = {
  draw({ fur, accent, light }, { form, pattern, extra }) {
    const one = print(pattern(...PADS), fur, extra(fur, accent, fur));
    const small = (pose: string): string => placed(pose, scaled(0.64, one));
    const raised = solid(
      'M-21 62V24C-38 12-37-14-24-16-24-36-4-37 0-28 4-37 24-36 24-16 37-14 38 12 21 24V62Z',
      extra(WHITE, light),
    );
    return form(
      one,
      small('translate(-15 17) rotate(-12)') + small('translate(14 -17) rotate(14)'),
      raised + lowered(-3, scaled(0.74, print(pattern(...PADS), fur, fur))),
    );
  },
};
