import { mix, nth, tint, WHITE } from './colors.js';
import { cover, OUTLINES } from './outlines.js';
import type { AvatarPattern, AvatarShape } from './types.js';

export type Pattern = (colors: readonly string[]) => string;

const soft = (color: string): string => mix(color, WHITE, 0.66);

function repeated(count: number, piece: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => piece(index)).join('');
}

function lines(path: string, color: string, width: number, more = ''): string {
  return `<path d="${path}" fill="none" stroke="${color}" stroke-width="${width}"${more}/>`;
}

/** Lines in a soft colour, on its tint. */
function lined(path: string, width: number, more?: string): Pattern {
  return (colors) => cover(tint(nth(colors, 1))) + lines(path, soft(nth(colors, 1)), width, more);
}

const disc = (y: number, radius: number, color: string): string =>
  `<circle cx="50" cy="${y}" r="${radius}" fill="${color}"/>`;

const ROUND = ' stroke-linecap="round"';
const SUNRISE = ['#ffa3a0', '#ffb996', '#ffd199', '#ffe6a8', '#fff5c9'];
const OCEAN = ['#dbf5ff', '#b3e7fb', '#86d3f5', '#5bb8ee', '#3c98e0'];

/** No darker, or a creature's outline would be lost in it. */
const DUSK = '#37328a';
const SMALL_STARS = 'M9 34h0M22 9h0M41 16h0M63 6h0M92 41h0M6 71h0M85 83h0M95 64h0M31 92h0M70 94h0';
const LARGE_STARS = 'M11 19h10m-5-5v10M78 17h12m-6-6v12M6 54h7m-3.5-3.5v7M86 55h0';

/** Lies over the style, which may fill the box. The outer half of its line is clipped away. */
export function ring(colors: readonly string[], shape: AvatarShape): string {
  const color = nth(colors, 1);
  return lines(OUTLINES[shape], tint(color), 16) + lines(OUTLINES[shape], color, 10);
}

export const PATTERNS: Record<AvatarPattern, Pattern> = {
  ring: (colors) => cover(tint(nth(colors, 1))),
  'polka-dot': lined(
    repeated(9, (row) => `M${row % 2 ? 0 : -12.5} ${row * 12.5}h126`),
    9,
    `${ROUND} stroke-dasharray="0 25"`,
  ),
  striped: lined(
    repeated(11, (stripe) => `M${stripe * 20 + 5} -5l-110 110`),
    7,
  ),
  checkerboard: lined(
    repeated(8, (row) => `M${row % 2 ? -12.5 : 0} ${row * 12.5 + 6.25}h113`),
    12.5,
    ' stroke-dasharray="12.5"',
  ),
  grid: lined(
    repeated(7, (line) => `M${(line + 1) * 12.5} 0v100M0 ${(line + 1) * 12.5}h100`),
    1.5,
  ),
  sunrise: () => repeated(SUNRISE.length, (band) => disc(100, 116 - band * 20, nth(SUNRISE, band))),
  ocean: () =>
    repeated(OCEAN.length, (band) => {
      const wave = `M${band % 2 ? -20 : 0} ${band * 23 - 8}q10-7 20 0${'t20 0'.repeat(5)}V100H-20Z`;
      return `<path d="${wave}" fill="${nth(OCEAN, band)}"/>`;
    }),
  starry: (colors) =>
    cover(mix(nth(colors, 1), DUSK, 0.88)) +
    lines(SMALL_STARS, WHITE, 2, ROUND) +
    lines(LARGE_STARS, '#ffe9a3', 1.8, ROUND),
};
