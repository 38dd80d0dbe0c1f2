import { checkOptions, type Declarations, wholeOption } from '../../core/options.js';
import { randomSeed, randomStream } from '../../core/random.js';
import type { Size } from '../../core/size.js';
import { node, round, type SvgNode } from '../../core/svg.js';
import { firstLook } from '../looks/library.js';
import type { DiscScene } from '../looks/orbs/scene.js';
import { discNodes } from '../looks/orbs/svg.js';
import type { StandInScene } from '../looks/stand-in.js';
import { standInNodes } from '../looks/stand-in-svg.js';
import { type CheckedOptions, type LookOptions, orbsDeclarations, timeOption } from '../options.js';
import { GRAIN_DEPTH } from '../scene/grain.js';
import { paletteFor } from '../scene/settings.js';
import { backdropNodes } from './backdrop-svg.js';

export interface SvgOptions extends LookOptions {
  /** Pixels, 1 to 16384. Default 1920. */
  width?: number;
  /** Pixels, 1 to 16384. Default 1080. */
  height?: number;
  /** The moment of the motion, in seconds. Default 0. */
  time?: number;
}

export type CheckedSvg = CheckedOptions & Size & { time: number };

const MAX_SIDE = 16_384;

// The options of a mounted background are accepted too, so that `orbs.options` can be passed on.
const declarations: Declarations<CheckedSvg> = {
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

/** The backdrop and the picture in gradients: the orbs themselves, or another look's stand-in. */
export function gradientNodes(options: CheckedSvg, id: string): SvgNode[] {
  const { width, height, time } = options;
  const box = { width, height };
  const field = firstLook(options.look).fieldOf(options, paletteFor(options));
  const scene = field.sceneAt({ aspect: width / height, time });
  const picture =
    options.look === 'orbs'
      ? discNodes(scene as DiscScene, box, id)
      : standInNodes(scene as StandInScene, box, `${id}-glow`);
  return [...backdropNodes(field, box, `${id}-back`), ...picture];
}

/** @param nodesOf Draws all but the grain. */
export function svgTree(options: SvgOptions, nodesOf = gradientNodes): SvgNode {
  const checked = checkOptions(declarations, options);
  checked.seed ??= randomSeed();
  const { width, height, grain, look, layout } = checked;

  // Inline pictures share their page's ids, so different ones must not use the same.
  const content = JSON.stringify({
    ...checked,
    theme: paletteFor(checked).theme,
    avoid: !!checked.avoid,
    cssTarget: 0,
    colorsFrom: undefined,
  });
  const id = `orb${Math.floor(randomStream(content, 'id')() * 2 ** 32).toString(36)}`;
  const box = { width, height };
  return node(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      ...box,
      viewBox: `0 0 ${width} ${height}`,
      preserveAspectRatio: `${CROP[look === 'orbs' ? layout : 'center']} slice`,
      'aria-hidden': 'true',
    },
    ...nodesOf(checked, id),
    ...grainNodes(grain, box, `${id}-grain`),
  );
}
