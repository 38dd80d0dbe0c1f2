import { checkOptions, type Declarations, wholeOption } from '../../core/options.js';
import { randomSeed, randomStream } from '../../core/random.js';
import { node, round, type SvgNode, toMarkup } from '../../core/svg.js';
import { type CheckedOptions, type LookOptions, orbsDeclarations, timeOption } from '../options.js';
import { createField } from '../scene/field.js';
import { backdropNodes } from './backdrop-svg.js';
import { orbNodes } from './discs/svg.js';
import { GRAIN_DEPTH } from './grain.js';

export interface SvgOptions extends LookOptions {
  /** Pixels, 1 to 16384. Default 1920. */
  width?: number;
  /** Pixels, 1 to 16384. Default 1080. */
  height?: number;
  /** The moment of the motion, in seconds. Default 0. */
  time?: number;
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

/** Which part stays in view when the picture is cropped to another shape. */
const CROP = { corner: 'xMaxYMax', center: 'xMidYMid', fill: 'xMidYMid' };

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

/**
 * One moment of a background as an SVG document. It needs no DOM.
 * @throws TypeError for a wrong option.
 */
export function orbsSvg(options: SvgOptions = {}): string {
  return toMarkup(orbsSvgTree(options));
}
