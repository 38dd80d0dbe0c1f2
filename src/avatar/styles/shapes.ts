import { ALPHA, fromHex } from '../../core/color.js';
import { isHexColor } from '../../core/hex-color.js';
import { lerp } from '../../core/math.js';
import {
  allowIf,
  checkOption,
  type Declarations,
  type Description,
  isListOf,
  numberOption,
  wholeOption,
} from '../../core/options.js';
import { lookUp, rounded } from '../art-values.js';
import { mix, NIGHT, nth, selectColors, WHITE } from '../colors.js';
import { cover } from '../outlines.js';
import type { AvatarStyle, CommonOptions } from '../types.js';
import { lineWidth, type ShapesArt, type ShapeType } from './shapes-art.js';
import { anyMerge, neighboursIn, partingShifts, shifted } from './shapes-contrast.js';

export type { ShapesArt, ShapeType };

export interface ShapesOptions {
  /** How many shapes, 1 to 10. Default 3. */
  complexity: number;
  /** Which kinds of shape there may be. Default: all three. */
  shapeTypes: readonly ShapeType[];
}

const ELEMENTS: Record<ShapeType, (size: number) => string> = {
  square: (size) =>
    `rect x="${-size / 2}" y="${-size / 2}" width="${size}" height="${size}" rx="3"`,
  circle: (size) => `circle r="${size / 2}"`,
  line: (size) => `rect x="-99" width="198" height="${lineWidth(size)}"`,
};

const TYPES = Object.keys(ELEMENTS) as ShapeType[];

/** What each colour in turn is mixed with, so that the five differ even if the colours are one. */
const TONES = [
  [WHITE, 0],
  [WHITE, 0.2],
  [NIGHT, 0.12],
  [WHITE, 0.85],
  [NIGHT, 0.85],
] as const;

/** At full strength, the light and the dark tone could vanish on a background that is not ours. */
const GUEST_STRENGTH = 0.7;

const GOLDEN_ANGLE = 2.4;

const shiftOption = numberOption(-1, 1);

const isType = (value: unknown): boolean => TYPES.includes(value as ShapeType);

const options: Declarations<ShapesOptions, Description> = {
  complexity: { ...wholeOption(1, 10, 3), label: 'Complexity', help: 'how many shapes' },
  shapeTypes: {
    type: 'list',
    label: 'Shape types',
    help: 'the kinds of shape that there may be',
    allowed: `a list of ${TYPES.join(', ')}`,
    choices: TYPES,
    choiceLabels: { square: 'Squares', circle: 'Circles', line: 'Lines' },
    default: TYPES,
    read: allowIf((value) => isListOf(value, TYPES.length, isType)),
  },
};

function tonesOf(colors: readonly string[], background?: string): string[] {
  const strength = background === 'themed' ? 1 : GUEST_STRENGTH;
  return TONES.map(([towards, share], index) => mix(nth(colors, index), towards, share * strength));
}

/** The art, with `shifts` if a shape would be lost in the ground or in another shape. */
function keptApart(
  art: ShapesArt,
  colors: string[],
  { background, shape }: CommonOptions,
): ShapesArt {
  const tones = tonesOf(colors, background);
  const isThemed = background === 'themed';
  const isOnColor = isHexColor(background) && fromHex(background)[ALPHA] === 1;
  if (isOnColor) tones[art.ground] = background;
  if (!anyMerge(tones)) return art;

  const touching = neighboursIn(art, shape !== 'square');
  const isKnown = (tone: number): boolean => isThemed || isOnColor || tone !== art.ground;
  // The last tones move first, as they are the least like the given colours.
  const movable = [...tones.keys()].reverse().filter((tone) => isThemed || tone !== art.ground);
  const shifts = partingShifts(tones, movable, (tone) => touching(tone).filter(isKnown));
  return shifts.some(Boolean) ? { ...art, shifts } : art;
}

/** Squares, circles and lines that overlap, like cut paper. */
export const shapes: AvatarStyle<ShapesOptions, ShapesArt> = {
  name: 'shapes',

  options,

  select({ random }, given: ShapesOptions & CommonOptions) {
    const { complexity, shapeTypes } = given;
    const next = random('shapes');
    const ground = Math.floor(next() * TONES.length);
    const firstType = Math.floor(next() * 6);
    const firstAngle = next() * 2 * Math.PI;
    const toneStep = 2 + (firstType % 2);
    const art = {
      ground,
      shapes: Array.from({ length: complexity }, (_, index) => {
        const angle = firstAngle + index * GOLDEN_ANGLE;
        const distance = lerp(16, 30, next());
        // Types and tones take turns, and no shape has the ground's tone.
        return {
          type: nth(shapeTypes, firstType + index * (firstType < 3 ? 1 : 5)) as ShapeType,
          x: rounded(50 + Math.cos(angle) * distance),
          y: rounded(50 + Math.sin(angle) * distance),
          size: rounded(lerp(66, 92, next()) / (1 + index * 0.34)),
          // Roughly across the way to the centre: a line through it would strike the picture out.
          turn: rounded((angle * 180) / Math.PI + lerp(-110, -70, next())),
          tone: (ground + toneStep * (1 + (index % (TONES.length - 1)))) % TONES.length,
        };
      }),
    };
    // Generated colours are neither white nor very dark.
    return given.colors ? keptApart(art, selectColors(random('hue'), given), given) : art;
  },

  render(art, { colors, background, animate }) {
    const isThemed = background === 'themed';
    const tones = tonesOf(colors, background).map((color, tone) => {
      const shift = art.shifts?.[tone];
      return shift ? shifted(color, checkOption('a shift', shiftOption, shift)) : color;
    });
    let markup = isThemed ? cover(nth(tones, art.ground)) : '';
    art.shapes.forEach(({ type, x, y, size, turn, tone }, index) => {
      const element = lookUp(ELEMENTS, 'type', type)(rounded(size));
      const motion = animate(`50%{transform:rotate(12deg)}`, 6 + index);
      const place = `translate(${rounded(x)} ${rounded(y)}) rotate(${rounded(turn)})`;
      markup += `<g${motion}><${element} transform="${place}" fill="${nth(tones, tone)}"/></g>`;
    });
    return markup;
  },
};
