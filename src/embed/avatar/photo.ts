// What the element and the React component have in common.
import { OUTLINES } from '../../avatar/outlines.js';
import type { AvatarShape } from '../../avatar/types.js';

const SQUIRCLE_STEPS = 16;

/** A quarter of the squircle is a Bézier curve whose handles reach 80% of the way to the corner. */
function squirclePoints(): number[][] {
  const reach = (t: number): number =>
    50 * (2.4 * t * (1 - t) ** 2 + 3 * t ** 2 * (1 - t) + t ** 3);
  const quarter = Array.from({ length: SQUIRCLE_STEPS }, (_, step) => step / SQUIRCLE_STEPS).map(
    (t) => [reach(t), reach(1 - t)] as const,
  );
  return [
    ...quarter.map(([x, y]) => [50 + x, 50 - y]),
    ...quarter.map(([x, y]) => [50 + y, 50 + x]),
    ...quarter.map(([x, y]) => [50 - x, 50 + y]),
    ...quarter.map(([x, y]) => [50 - y, 50 - x]),
  ];
}

/** The shape as a CSS `clip-path`, which unlike an SVG path scales with its box. */
function clipOf(shape: AvatarShape): string {
  if (shape === 'circle') return 'ellipse(50% 50%)';
  const corners = OUTLINES[shape].match(/\d+ \d+/g) ?? [];
  const points =
    shape === 'squircle' ? squirclePoints() : corners.map((pair) => pair.split(' ').map(Number));
  return `polygon(${points.map((point) => point.map((share) => `${share.toFixed(1)}%`).join(' '))})`;
}

/**
 * The style of a box that lays a photo over the avatar. As a background, a photo that is missing
 * or blank shows nothing at all, with no script to wait for.
 */
export function photoStyle(src: string, shape: AvatarShape = 'square') {
  const quoted = src.replace(/["\\\p{Cc}]/gu, encodeURIComponent);
  return {
    position: 'absolute',
    inset: '0',
    background: `url("${quoted}") center / cover no-repeat`,
    clipPath: clipOf(shape),
    printColorAdjust: 'exact',
  } as const;
}
