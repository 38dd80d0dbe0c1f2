import { fromHex, toHex } from '../core/color.js';
import { node, round, type SvgNode } from '../core/svg.js';
import { pngAddress } from '../orbs/drawing/raster-svg.js';
import type { Art, Glass, Raster } from './art.js';
import { type CardFrame, grow } from './frame.js';

/** Design tools do not read the opacity in an eight-digit colour. */
function paint(property: 'fill' | 'stroke', hex: string): SvgNode['attributes'] {
  const [red, green, blue, alpha] = fromHex(hex);
  return { [property]: toHex([red, green, blue, 1]), [`${property}-opacity`]: round(alpha, 3) };
}

function glassNodes(glass: Glass): SvgNode[] {
  const inset = glass.edgeWidth / 2;
  return [
    node('rect', { ...grow(glass, 0), rx: glass.radius, ...paint('fill', glass.fill) }),
    node('rect', {
      ...grow(glass, -inset),
      rx: glass.radius - inset,
      fill: 'none',
      ...paint('stroke', glass.edge),
      'stroke-width': glass.edgeWidth,
    }),
  ];
}

function pictureNode(picture: Raster, { width, height }: CardFrame): SvgNode {
  const scaling = picture.isHard && { 'image-rendering': 'optimizeSpeed' };
  const href = pngAddress(picture.data, picture);
  return node('image', { width, height, preserveAspectRatio: 'none', ...scaling, href });
}

export function artNodes(art: Art, frame: CardFrame): SvgNode[] {
  const { width, height } = frame;
  return [
    ...(art.glow ?? [node('rect', { width, height, fill: art.ground })]),
    ...(art.picture ? [pictureNode(art.picture, frame)] : []),
    ...art.figures.map((figure) => figure.node),
    ...(art.glass ? glassNodes(art.glass) : []),
  ];
}
