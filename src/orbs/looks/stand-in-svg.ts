import { ALPHA } from '../../core/color.js';
import type { Size } from '../../core/size.js';
import { gradientStop, node, type SvgNode } from '../../core/svg.js';
import type { StandInScene } from './stand-in.js';

export function standInNodes(
  { centre, reach, colors }: StandInScene,
  box: Size,
  id: string,
): SvgNode[] {
  const stops = colors.map((color, index) =>
    gradientStop(index / (colors.length - 1), color, color[ALPHA]),
  );
  const gradientTransform = `translate(${centre.join(' ')}) scale(${reach.join(' ')})`;
  return [
    node('radialGradient', { id, cx: 0, cy: 0, r: 1, gradientTransform }, ...stops),
    node('rect', { ...box, fill: `url(#${id})` }),
  ];
}
