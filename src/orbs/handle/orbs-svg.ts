import { type SvgNode, toMarkup } from '../../core/svg.js';
import { rasterNode } from '../drawing/raster-svg.js';
import { type CheckedSvg, gradientNodes, type SvgOptions, svgTree } from '../drawing/svg.js';
import { finishedNamed } from '../finishes/every-finish.js';

export type { SvgOptions };

function nodesOf(options: CheckedSvg, id: string): SvgNode[] {
  if (options.look === 'orbs' && options.finish === 'none') return gradientNodes(options, id);
  return [rasterNode(finishedNamed(options), options)];
}

/**
 * One moment of a background as an SVG document. It needs no DOM.
 * @throws TypeError for a wrong option.
 */
export function orbsSvg(options: SvgOptions = {}): string {
  return toMarkup(svgTree(options, nodesOf));
}
