import type { Node } from '@takumi-rs/core';
import type { Size } from '../orbs/raster.js';
import { node, type SvgNode, toMarkup } from '../orbs/svg.js';
import type { Figure, Glass } from './art.js';
import { fontsOf, foregroundNodes, placedAt } from './foreground.js';
import type { Box, Frame } from './frame.js';
import type { Engine, PixelFormat } from './host.js';
import type { PlannedCard } from './plan.js';
import { SVG_NAMESPACE } from './svg.js';

export interface Encoding {
  format: PixelFormat;
  /** 0 to 100. */
  quality?: number;
}

/** The glow is painted with one texel to this many units, at a small share of the full cost. */
const GLOW_TEXEL = 8;
const MAX_GLOW_TEXELS = 512;

function svgPicture(children: SvgNode[], view: Box, size: Size): string {
  const viewBox = `${view.x} ${view.y} ${view.width} ${view.height}`;
  const attributes = { xmlns: SVG_NAMESPACE, ...size, viewBox, preserveAspectRatio: 'none' };
  return toMarkup(node('svg', attributes, ...children));
}

async function glowNode(engine: Engine, glow: SvgNode[], frame: Frame): Promise<Node> {
  const texels = (side: number): number => Math.min(Math.ceil(side / GLOW_TEXEL), MAX_GLOW_TEXELS);
  const size = { width: texels(frame.width), height: texels(frame.height) };
  const src = svgPicture(glow, { ...frame, x: 0, y: 0 }, size);
  const data = await engine.render({ type: 'image', src, style: size }, { ...size, format: 'raw' });
  const style = placedAt({ x: 0, y: 0, ...frame.pixels });
  return { type: 'image', src: { ...size, data }, style };
}

/** Each figure is a picture of its own, of whole pixels and no larger than what shows of it. */
function figureNode({ node: figure, bounds }: Figure, { pixels, pixelsPerUnit }: Frame): Node {
  const x = Math.max(Math.floor(bounds.x * pixelsPerUnit), 0);
  const y = Math.max(Math.floor(bounds.y * pixelsPerUnit), 0);
  const right = Math.min(Math.ceil((bounds.x + bounds.width) * pixelsPerUnit), pixels.width);
  const bottom = Math.min(Math.ceil((bounds.y + bounds.height) * pixelsPerUnit), pixels.height);
  const size = { width: right - x, height: bottom - y };
  const scaled = node('g', { transform: `scale(${pixelsPerUnit})` }, figure);
  const box = { x, y, ...size };
  return { type: 'image', src: svgPicture([scaled], box, size), style: placedAt(box) };
}

function glassNode(glass: Glass): Node {
  const style = {
    ...placedAt(glass),
    borderRadius: glass.radius,
    backgroundColor: glass.fill,
    border: `${glass.edgeWidth}px solid ${glass.edge}`,
  };
  return { type: 'container', style };
}

export async function paintCard(
  { plan, engine }: PlannedCard,
  encoding: Encoding,
): Promise<Uint8Array<ArrayBuffer>> {
  const { frame, art } = plan;
  // Scaled as a whole, so that lines break in the same places at every size.
  const inUnits: Node = {
    type: 'container',
    style: {
      ...placedAt({ ...frame, x: 0, y: 0 }),
      transform: `scale(${frame.pixelsPerUnit})`,
      transformOrigin: '0 0',
    },
    children: [...(art.glass ? [glassNode(art.glass)] : []), ...foregroundNodes(plan)],
  };
  const card: Node = {
    type: 'container',
    style: { ...frame.pixels, backgroundColor: art.ground },
    children: [
      ...(art.glow ? [await glowNode(engine, art.glow, frame)] : []),
      ...art.figures.map((figure) => figureNode(figure, frame)),
      inUnits,
    ],
  };
  return engine.render(card, { ...frame.pixels, ...encoding, fontFamilies: fontsOf(plan) });
}
