import type { ImageNode, Node, RgbaImage } from '@takumi-rs/core';
import { SVG_NAMESPACE } from '../core/markup.js';
import type { Size } from '../core/size.js';
import { node, type SvgNode, toMarkup } from '../core/svg.js';
import type { Figure, Glass, Slab } from './art.js';
import { fontsOf, foregroundNodes, placedAt } from './foreground.js';
import { type Box, type CardFrame, PRESET_SIZES } from './frame.js';
import type { Engine, PixelFormat } from './host.js';
import { paintOnPicture } from './paint-picture.js';
import type { PlannedCard } from './plan.js';

export interface Encoding {
  format: PixelFormat;
  /** 0 to 100. */
  quality?: number;
}

/** The glow is painted with one texel to this many units, at a small share of the full cost. */
const GLOW_TEXEL = 10;
const MAX_GLOW_TEXELS = 512;

/** Some chat apps show no preview for a larger file. It holds for cards up to the usual size. */
const MAX_PNG_BYTES = 300_000;
const USUAL_PIXELS = PRESET_SIZES.landscape.width * PRESET_SIZES.landscape.height;

function svgPicture(children: SvgNode[], view: Box, size: Size): string {
  const viewBox = `${view.x} ${view.y} ${view.width} ${view.height}`;
  const attributes = { xmlns: SVG_NAMESPACE, ...size, viewBox, preserveAspectRatio: 'none' };
  return toMarkup(node('svg', attributes, ...children));
}

async function stretched(engine: Engine, src: ImageNode['src'], size: Size): Promise<RgbaImage> {
  const style = { ...size };
  const data = await engine.render({ type: 'image', src, style }, { ...size, format: 'raw' });
  return { ...size, data };
}

function paintGlow(engine: Engine, glow: SvgNode[], frame: CardFrame): Promise<RgbaImage> {
  const texels = (side: number): number => Math.min(Math.ceil(side / GLOW_TEXEL), MAX_GLOW_TEXELS);
  const size = { width: texels(frame.width), height: texels(frame.height) };
  return stretched(engine, svgPicture(glow, { ...frame, x: 0, y: 0 }, size), size);
}

/** The glow in squares of four pixels: slower to paint, alike to the eye, and half the bytes. */
async function coarseGlowNode(engine: Engine, glow: RgbaImage, pixels: Size): Promise<Node> {
  const [width, height] = [Math.ceil(pixels.width / 2), Math.ceil(pixels.height / 2)];
  const src = await stretched(engine, glow, { width, height });
  const box = { x: 0, y: 0, width: 2 * width, height: 2 * height };
  return { type: 'image', src, style: { ...placedAt(box), imageRendering: 'pixelated' } };
}

/** Each figure is a picture of its own, of whole pixels and no larger than what shows of it. */
function figureNode({ node: figure, bounds }: Figure, { pixels, pixelsPerUnit }: CardFrame): Node {
  const x = Math.max(Math.floor(bounds.x * pixelsPerUnit), 0);
  const y = Math.max(Math.floor(bounds.y * pixelsPerUnit), 0);
  const right = Math.min(Math.ceil((bounds.x + bounds.width) * pixelsPerUnit), pixels.width);
  const bottom = Math.min(Math.ceil((bounds.y + bounds.height) * pixelsPerUnit), pixels.height);
  const size = { width: right - x, height: bottom - y };
  const scaled = node('g', { transform: `scale(${pixelsPerUnit})` }, figure);
  const box = { x, y, ...size };
  return { type: 'image', src: svgPicture([scaled], box, size), style: placedAt(box) };
}

function slabNode(slab: Slab): Node {
  const style = {
    ...placedAt({ ...slab, x: 0, y: 0 }),
    // Takumi would round a position to whole units.
    transform: `translate(${slab.x}px, ${slab.y}px) rotate(${slab.rotation}deg)`,
    borderRadius: slab.radius,
    backgroundColor: slab.fill,
  };
  return { type: 'container', style };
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
  const { pixels } = frame;
  // Scaled as a whole, so that lines break in the same places at every size.
  const inUnits: Node = {
    type: 'container',
    style: {
      ...placedAt({ ...frame, x: 0, y: 0 }),
      transform: `scale(${frame.pixelsPerUnit})`,
      transformOrigin: '0 0',
    },
    children: [
      ...art.figures.flatMap(({ slab }) => (slab ? slabNode(slab) : [])),
      ...(art.glass ? [glassNode(art.glass)] : []),
      ...foregroundNodes(plan),
    ],
  };
  const figures = art.figures.flatMap((figure) => (figure.slab ? [] : figureNode(figure, frame)));
  const paintOver = (...backdrop: Node[]): Promise<Uint8Array<ArrayBuffer>> =>
    engine.render(
      {
        type: 'container',
        style: { ...pixels, backgroundColor: art.ground },
        children: [...backdrop, ...figures, inUnits],
      },
      { ...pixels, ...encoding, fontFamilies: fontsOf(plan) },
    );
  if (art.picture) return paintOnPicture({ plan, engine }, art.picture, encoding.format, paintOver);
  if (!art.glow) return paintOver();

  const glow = await paintGlow(engine, art.glow, frame);
  const style = placedAt({ x: 0, y: 0, ...pixels });
  const bytes = await paintOver({ type: 'image', src: glow, style });
  const isLimited = encoding.format === 'png' && pixels.width * pixels.height <= USUAL_PIXELS;
  if (!isLimited || bytes.length < MAX_PNG_BYTES) return bytes;
  return paintOver(await coarseGlowNode(engine, glow, pixels));
}
