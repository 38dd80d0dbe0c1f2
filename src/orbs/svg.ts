import { fromHex, type Rgba, toHex } from '../core/color.js';
import { checkOptions, type Declarations, wholeOption } from '../core/options.js';
import { randomSeed, randomStream } from '../core/random.js';
import { GRAIN_DEPTH } from './grain.js';
import { type CheckedOptions, type LookOptions, orbsDeclarations, timeOption } from './options.js';
import { createField, type Disc, type Field, TRANSPARENT } from './scene.js';

export interface SvgOptions extends LookOptions {
  /** Pixels, 1 to 16384. Default 1920. */
  width?: number;
  /** Pixels, 1 to 16384. Default 1080. */
  height?: number;
  /** The moment of the motion, in seconds. Default 0. */
  time?: number;
}

/** An element of the picture. Values are numbers, colours and ids; never a user's text. */
export interface SvgNode {
  tag: string;
  attributes: Record<string, string | number>;
  children: SvgNode[];
}

const MAX_SIDE = 16_384;

// The options of a mounted background are accepted too, so that `orbs.options` can be passed on.
const declarations: Declarations<
  CheckedOptions & Required<Pick<SvgOptions, 'width' | 'height' | 'time'>>
> = {
  ...orbsDeclarations,
  width: wholeOption(1, MAX_SIDE, 1920),
  height: wholeOption(1, MAX_SIDE, 1080),
  time: timeOption,
};

/** The glow is drawn this many standard deviations each side of the rim, in this many steps. */
const GLOW_REACH = 2.8;
const GLOW_STEPS = 14;
const PROFILE_RINGS = 96;

/** Which part stays in view when the picture is cropped to another shape. */
const CROP = { corner: 'xMaxYMax', center: 'xMidYMid', fill: 'xMidYMid' };

export function node(
  tag: string,
  attributes: SvgNode['attributes'],
  ...children: SvgNode[]
): SvgNode {
  return { tag, attributes, children };
}

export function round(value: number, digits: number): number {
  return Number(value.toFixed(digits));
}

function stop(offset: number, [red, green, blue]: Rgba, opacity: number): SvgNode {
  return node('stop', {
    offset: round(offset, 4),
    'stop-color': toHex([red, green, blue, 1]),
    'stop-opacity': round(opacity, 3),
  });
}

/** How much of a Gaussian, centred `distance` from a disc's centre, lies on the disc. */
function blurredCover(distance: number, radius: number, blur: number): number {
  let cover = 0;
  for (let ring = 0; ring < PROFILE_RINGS; ring++) {
    // Rings of equal weight, each with the share of its length that is on the disc.
    const reach = blur * Math.sqrt(-2 * Math.log(1 - (ring + 0.5) / PROFILE_RINGS));
    const cosine = (distance ** 2 + reach ** 2 - radius ** 2) / (2 * distance * reach);
    cover += Math.abs(cosine) < 1 ? Math.acos(cosine) / Math.PI : Number(cosine < 0);
  }
  return cover / PROFILE_RINGS;
}

/** An orb as one radial gradient: close to the real blur, and far cheaper than a filter. */
export function orbNodes(
  { x, y, radius, color }: Disc,
  blur: number,
  height: number,
  id: string,
): SvgNode[] {
  const outer = radius + blur * GLOW_REACH;
  const inner = Math.max(radius - blur * GLOW_REACH, 0);
  const steps = blur > 0 ? GLOW_STEPS : 0;
  const stops = Array.from({ length: steps }, (_, step) => {
    const distance = inner + ((outer - inner) * step) / steps;
    return stop(distance / outer, color, color[3] * blurredCover(distance, radius, blur));
  });
  return [
    node('radialGradient', { id }, ...stops, stop(1, color, blur > 0 ? 0 : color[3])),
    node('circle', {
      cx: round(x * height, 2),
      cy: round(y * height, 2),
      r: round(outer * height, 2),
      fill: `url(#${id})`,
    }),
  ];
}

export function backdropNodes(
  { backdrop }: Field,
  box: SvgNode['attributes'],
  id: string,
): SvgNode[] {
  if (backdrop[0] === TRANSPARENT) return [];
  const stops = backdrop.map(fromHex).map((color, offset) => stop(offset, color, color[3]));
  return [
    node('linearGradient', { id, x2: 0, y2: 1 }, ...stops),
    node('rect', { ...box, fill: `url(#${id})` }),
  ];
}

/** Black specks where the noise is low and white ones where it is high, as on screen. */
function grainNodes(grain: number, box: SvgNode['attributes'], id: string): SvgNode[] {
  if (grain === 0) return [];
  const noiseGain = 1.7;
  const depth = round(grain * GRAIN_DEPTH * noiseGain, 3);
  const greyFromRed = '1 0 0 0 0 '.repeat(4).trim();
  const filter = node(
    'filter',
    { id, x: 0, y: 0, width: 1, height: 1, 'color-interpolation-filters': 'sRGB' },
    node('feTurbulence', { type: 'fractalNoise', baseFrequency: 0.83 }),
    node('feColorMatrix', { values: greyFromRed }),
    node(
      'feComponentTransfer',
      {},
      ...['R', 'G', 'B'].map((name) =>
        node(`feFunc${name}`, { type: 'discrete', tableValues: '0 1' }),
      ),
      node('feFuncA', { type: 'table', tableValues: `${depth} 0 ${depth}` }),
    ),
  );
  return [filter, node('rect', { ...box, filter: `url(#${id})` })];
}

export function orbsSvgTree(options: SvgOptions): SvgNode {
  const checked = checkOptions(declarations, options);
  checked.seed ??= randomSeed();
  const { width, height, time, grain, layout } = checked;
  const field = createField(checked);
  const scene = field.sceneAt(width / height, time);

  // Inline pictures share their page's ids, so different ones must not use the same.
  const content = JSON.stringify([
    field.palette.colors,
    field.backdrop,
    { ...checked, avoid: 0, cssTarget: 0 },
  ]);
  const id = `orb${Math.floor(randomStream(content, 'id')() * 2 ** 32).toString(36)}`;
  const box = { width, height };
  return node(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      ...box,
      viewBox: `0 0 ${width} ${height}`,
      preserveAspectRatio: `${CROP[layout]} slice`,
      'aria-hidden': 'true',
    },
    ...backdropNodes(field, box, `${id}-back`),
    ...scene.discs.flatMap((disc, index) => orbNodes(disc, scene.blur, height, `${id}-${index}`)),
    ...grainNodes(grain, box, `${id}-grain`),
  );
}

export function toMarkup({ tag, attributes, children }: SvgNode): string {
  const pairs = Object.entries(attributes).map(([name, value]) => ` ${name}="${value}"`);
  const rest = children.length > 0 ? `>${children.map(toMarkup).join('')}</${tag}>` : '/>';
  return `<${tag}${pairs.join('')}${rest}`;
}

/**
 * One moment of a background as an SVG document. It needs no DOM.
 * @throws TypeError for a wrong option.
 */
export function orbsSvg(options: SvgOptions = {}): string {
  return toMarkup(orbsSvgTree(options));
}
