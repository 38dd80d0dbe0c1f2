import { contrast, fromHex, fromHsl, toHex, toHsl } from '../../core/color.js';
import { ANY_HUE, seedHue } from '../../core/hue.js';
import { clamp, lerp } from '../../core/math.js';
import { ColorPalette, type Theme } from '../../core/palette.js';
import { randomStream } from '../../core/random.js';
import { node, round, type SvgNode } from '../../core/svg.js';
import type { Art, ArtRequest, Figure, Slab } from '../art.js';
import { blend } from '../blend.js';
import { grow } from '../frame.js';
import { boundsOf, type Point, type Polygon } from './geometry.js';
import { scatter } from './scatter.js';
import { OUTLINE_WIDTH, outlineOf, overhangOf, plainOutline, type Shape } from './shape.js';

const HUE_STEPS = [0, 90, 180];
const SATURATION = [60, 90] as const;
const LIGHTNESS = 60;

/** Saturation and lightness. */
const TINTS = {
  light: { ground: [80, 97], ink: [40, 9], softInk: [22, 26] },
  dark: { ground: [35, 9], ink: [60, 97], softInk: [25, 80] },
} as const;

/** How far along each side the rounding of a triangle's corner reaches. */
const CORNER = 14;

/** A rectangle's corner looks as round with this. */
const CORNER_RADIUS = 12;

/** A given colour with less contrast than this would not show, so it moves towards the text's. */
const LEAST_CONTRAST = 1.1;
const INK_SHARE = 0.2;

function visibleOn(ground: string, color: string, ink: string): string {
  const isLost = contrast(fromHex(color), fromHex(ground)) < LEAST_CONTRAST;
  return isLost ? blend(color, ink, INK_SHARE) : color;
}

function towards(from: Point, to: Point, distance: number): string {
  const share = distance / Math.hypot(to[0] - from[0], to[1] - from[1]);
  return `${round(lerp(from[0], to[0], share), 1)} ${round(lerp(from[1], to[1], share), 1)}`;
}

function roundedPath(polygon: Polygon): string {
  const turns = polygon.map((corner, index) => {
    const before = polygon.at(index - 1) as Point;
    const after = polygon[(index + 1) % polygon.length] as Point;
    const tip = corner.map((value) => round(value, 1)).join(' ');
    return `${towards(corner, before, CORNER)}Q${tip} ${towards(corner, after, CORNER)}`;
  });
  return `M${turns.join('L')}Z`;
}

function shapeNode(shape: Shape, paint: SvgNode['attributes']): SvgNode {
  const { kind, x, y, width, height, rotation } = shape;
  const common = { transform: `translate(${x} ${y}) rotate(${rotation})`, ...paint };
  if (kind === 'ellipse') return node('ellipse', { rx: width / 2, ry: height / 2, ...common });
  if (kind === 'triangle') return node('path', { d: roundedPath(plainOutline(shape)), ...common });
  const box = { x: -width / 2, y: -height / 2, width, height };
  return node('rect', { ...box, rx: CORNER_RADIUS, ...common });
}

function slabOf(shape: Shape, fill: string): Slab | undefined {
  const { kind, x, y, width, height, rotation } = shape;
  if (shape.isOutline || kind === 'triangle') return undefined;
  const radius = kind === 'ellipse' ? '50%' : CORNER_RADIUS;
  return { x: x - width / 2, y: y - height / 2, width, height, radius, rotation, fill };
}

function figureOf(shape: Shape, colors: readonly string[], ground: string, theme: Theme): Figure {
  const [red, green, blue, alpha] = fromHex(colors[shape.color % colors.length] as string);
  const color = toHex([red, green, blue, 1]);
  // Faint colour on a dark ground turns to mud, so there it is half as transparent.
  const opacity = round(lerp(shape.opacity, 1, theme === 'dark' ? 0.5 : 0) * alpha, 2);
  const paint: SvgNode['attributes'] = shape.isOutline
    ? { fill: 'none', stroke: color, 'stroke-width': OUTLINE_WIDTH, 'stroke-opacity': opacity }
    : { fill: color, 'fill-opacity': opacity };
  return {
    node: shapeNode(shape, paint),
    bounds: grow(boundsOf(outlineOf(shape)), overhangOf(shape)),
    // Shapes never overlap, so only the ground shows through one.
    slab: slabOf(shape, blend(ground, color, opacity)),
  };
}

/** Bold geometry in three colours, around text on a plain tint. */
export function shapesArt({ frame, seeds, content, hue, colors, theme }: ArtRequest): Art {
  const palette = new ColorPalette({ hue: seedHue(seeds.color, hue ?? ANY_HUE), colors, theme });
  const saturation = lerp(...SATURATION, randomStream(seeds.color, 'card saturation')());
  const used =
    colors ?? HUE_STEPS.map((step) => toHex(fromHsl([palette.hue + step, saturation, LIGHTNESS])));

  // A palette of greys gets a grey ground.
  const mostVivid = Math.max(...used.map((color) => toHsl(fromHex(color))[1]));
  const vividness = clamp(mostVivid / SATURATION[0]);
  const tint = (part: keyof typeof TINTS.light): string => {
    const [fullSaturation, lightness] = TINTS[palette.theme][part];
    return toHex(fromHsl([palette.hue, fullSaturation * vividness, lightness]));
  };
  const [ground, ink] = [tint('ground'), tint('ink')];
  const fills = colors?.map((color) => visibleOn(ground, color, ink)) ?? used;
  return {
    ground,
    figures: scatter(seeds.shape, frame, content).map((shape) =>
      figureOf(shape, fills, ground, palette.theme),
    ),
    ink,
    softInk: tint('softInk'),
  };
}
