import type { Thing } from '../kind.js';
import { sparkles } from '../motifs.js';
import { line, placed, solid, stroke, WHITE } from '../pen.js';

/** Half the width of the top and of the girdle, and the heights of top, girdle and tip. */
type Cut = [table: number, girdle: number, top: number, waist: number, tip: number];

const CUTS: Cut[] = [
  [20, 36, -24, -7, 35],
  [15, 29, -28, -12, 39],
  [24, 37, -21, -6, 31],
];

export const diamond: Thing = {
  draw({ fur, light, dark }, { form, pattern, extra }) {
    const [table, girdle, top, waist, tip] = form(...CUTS);
    const inner = Math.round(girdle * 0.42);
    const side = (color: string): string => solid(`M${inner} ${waist}H${girdle}L0 ${tip}Z`, color);
    const corner = (color: string): string =>
      solid(`M${table} ${top}L${girdle} ${waist}H${inner}Z`, color);
    return (
      solid(`M${-table} ${top}H${table}L${girdle} ${waist}L0 ${tip}L${-girdle} ${waist}Z`, fur) +
      side(dark) +
      corner(dark) +
      placed('scale(-1 1)', side(light) + corner(WHITE)) +
      pattern(
        solid(`M0 ${top}L${inner} ${waist}H${-inner}Z`, light),
        solid(`M${-table} ${top}H${table}L${inner} ${waist}H${-inner}Z`, light) +
          stroke(`M-7 ${waist - 4}l6-7M1 ${waist - 4}l3-3.5`, WHITE, 2.4),
        solid(`M0 ${top}L${inner} ${waist}L0 ${waist + 13}L${-inner} ${waist}Z`, light) +
          line(`M0 ${waist + 13}V${tip}`),
      ) +
      extra(
        sparkles([27, 21, 7], [-27, 18, 4.5]),
        line('M0-35v-6M-13-34l-3-5M13-34l3-5'),
        sparkles([-26, 21, 7], [9, -36, 5], [25, 24, 3.5]),
      )
    );
  },
};
