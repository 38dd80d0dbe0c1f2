import { lerp } from '../../core/math.js';
import { entry, isListOf, option, short, whole } from '../check.js';
import { nth, shade, tint } from '../colors.js';
import { cover } from '../outlines.js';
import type { AvatarStyle } from '../types.js';

export type ShapeType = 'square' | 'circle' | 'line';

export interface ShapesOptions {
  /** How many shapes, 1 to 10. Default 3. */
  complexity: number;
  /** Which kinds of shape there may be. Default: all three. */
  shapeTypes: readonly ShapeType[];
}

export interface ShapesArt {
  /** A tone counts through the colours, with a light and a dark one between them. */
  ground: number;
  /** Back to front. */
  shapes: { type: ShapeType; x: number; y: number; size: number; turn: number; tone: number }[];
}

const ELEMENTS: Record<ShapeType, (size: number) => string> = {
  square: (size) =>
    `rect x="${-size / 2}" y="${-size / 2}" width="${size}" height="${size}" rx="3"`,
  circle: (size) => `circle r="${size / 2}"`,
  line: (size) => `rect x="-99" width="198" height="${short(3 + size / 7)}"`,
};

const TYPES = Object.keys(ELEMENTS);
const TONES = 5;
const GOLDEN_ANGLE = 2.4;

/** Squares, circles and lines that overlap, like cut paper. */
export const shapes: AvatarStyle<ShapesOptions, ShapesArt> = {
  name: 'shapes',
  hasGround: true,

  options: {
    complexity: whole(1, 10, 3),
    shapeTypes: option(
      'list',
      `a list of ${TYPES.join(', ')}`,
      (value) => isListOf(value, TYPES.length, (type) => TYPES.includes(type as string)),
      TYPES as ShapeType[],
    ),
  },

  select({ random }, { complexity, shapeTypes }) {
    const next = random('shapes');
    const ground = Math.floor(next() * TONES);
    const firstType = Math.floor(next() * 6);
    const firstAngle = next() * 2 * Math.PI;
    const toneStep = next() < 0.5 ? 1 : -1;
    const types = TYPES.filter((type) => shapeTypes.includes(type as ShapeType));
    return {
      ground,
      shapes: Array.from({ length: complexity }, (_, index) => {
        const angle = firstAngle + index * GOLDEN_ANGLE;
        const distance = lerp(16, 30, next());
        // Types and tones take turns, and no shape has the ground's tone.
        return {
          type: nth(types, firstType + index * (firstType < 3 ? 1 : 5)) as ShapeType,
          x: short(50 + Math.cos(angle) * distance),
          y: short(50 + Math.sin(angle) * distance),
          size: short(lerp(66, 92, next()) / (1 + index * 0.34)),
          // Roughly across the way to the centre: a line through it would strike the picture out.
          turn: Math.round((angle * 180) / Math.PI + lerp(-110, -70, next())),
          tone: (ground + TONES + toneStep * (1 + (index % (TONES - 1)))) % TONES,
        };
      }),
    };
  },

  render(art, { colors, background, animate }) {
    const [first, second] = [nth(colors, 0), nth(colors, 1)];
    const tones = [first, tint(second), second, shade(first), nth(colors, 2)];
    let markup = background === 'themed' ? cover(nth(tones, art.ground)) : '';
    art.shapes.forEach(({ type, x, y, size, turn, tone }, index) => {
      const element = entry(ELEMENTS, 'type', type)(short(size));
      const motion = animate(`50%{transform:rotate(${index % 2 ? 14 : -10}deg)}`, 6 + index);
      const place = `translate(${short(x)} ${short(y)}) rotate(${short(turn)})`;
      markup += `<g${motion}><${element} transform="${place}" fill="${nth(tones, tone)}"/></g>`;
    });
    return markup;
  },
};
