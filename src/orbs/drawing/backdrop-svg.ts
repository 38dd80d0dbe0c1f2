import { ALPHA, isTransparent } from '../../core/color.js';
import { gradientStop, node, type SvgNode } from '../../core/svg.js';
import type { Field } from '../scene/look.js';

export function backdropNodes(
  { backdrop }: Field,
  box: SvgNode['attributes'],
  id: string,
): SvgNode[] {
  if (backdrop.every(isTransparent)) return [];
  const stops = backdrop.map((color, offset) => gradientStop(offset, color, color[ALPHA]));
  return [
    node('linearGradient', { id, x2: 0, y2: 1 }, ...stops),
    node('rect', { ...box, fill: `url(#${id})` }),
  ];
}
