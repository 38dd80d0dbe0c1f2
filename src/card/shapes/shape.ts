import { lerp } from '../../core/math.js';
import { randomStream } from '../../core/random.js';
import { corners, moved, type Polygon, rotated } from './geometry.js';

export type ShapeKind = 'rectangle' | 'ellipse' | 'triangle';

/** `x` and `y` are its centre, about which it is turned by `rotation` degrees. */
export interface Shape {
  kind: ShapeKind;
  x: number;
  y: number;
  width: number;
  height: number;
  rotation: number;
  opacity: number;
  isOutline: boolean;
  /** Which of the palette's colours it takes, counting round. */
  color: number;
}

export const MIN_SIZE = 100;
export const OUTLINE_WIDTH = 16;

/** The longer side of each shape in turn. A few large and a few small read as a composition. */
const SIZES = [
  [420, 600],
  [300, 440],
  [220, 340],
  [160, 260],
  [120, 200],
  [100, 140],
] as const;

const KINDS: ShapeKind[] = ['ellipse', 'rectangle', 'triangle'];
const OUTLINE_SHARE = 0.25;
const MIN_OPACITY = 0.5;

/** The share of shapes that are a circle, a square or an equilateral triangle. */
const REGULAR_SHARE = 0.6;
const PROPORTIONS = [0.5, 0.75] as const;
const EQUILATERAL = Math.sqrt(3) / 2;

const ELLIPSE_SIDES = 20;

/** Three things in a random order, twice over: each shows, and none more than twice. */
function dealt(seed: string, name: string): number[] {
  const random = randomStream(seed, name);
  const deal = (): number[] =>
    [0, 1, 2]
      .map((item) => ({ item, rank: random() }))
      .sort((one, other) => one.rank - other.rank)
      .map(({ item }) => item);
  return [...deal(), ...deal()];
}

/** The seed's six shapes, largest first and not yet placed. */
export function shapesOf(seed: string): Shape[] {
  const kinds = dealt(seed, 'card shape kinds');
  const colors = dealt(seed, 'card shape colors');
  return SIZES.map(([least, most], index) => {
    const random = randomStream(seed, `card shape ${index}`);
    const kind = KINDS[kinds[index] as number] as ShapeKind;
    const width = lerp(least, most, random());
    const stretched = lerp(...PROPORTIONS, random());
    const regular = kind === 'triangle' ? EQUILATERAL : 1;
    const shape = {
      kind,
      x: 0,
      y: 0,
      width,
      height: width * (random() < REGULAR_SHARE ? regular : stretched),
      rotation: Math.floor(random() * 360),
      opacity: Math.round(lerp(MIN_OPACITY, 1, Math.sqrt(random())) * 100) / 100,
      isOutline: random() < OUTLINE_SHARE,
      color: (colors[index] as number) + (index < KINDS.length ? 0 : KINDS.length),
    };
    return resized(shape, 1);
  });
}

/** Never below the least size, and always in its own proportions. */
export function resized(shape: Shape, factor: number): Shape {
  const scale = Math.max(factor, MIN_SIZE / shape.height);
  return {
    ...shape,
    width: Math.round(shape.width * scale),
    height: Math.round(shape.height * scale),
  };
}

/** Unturned and about the origin. An ellipse gets a polygon that lies wholly outside it. */
export function plainOutline({ kind, width, height }: Shape): Polygon {
  if (kind === 'rectangle') return corners({ x: -width / 2, y: -height / 2, width, height });
  if (kind === 'triangle') {
    return [
      [0, (-2 * height) / 3],
      [width / 2, height / 3],
      [-width / 2, height / 3],
    ];
  }
  const reach = 1 / Math.cos(Math.PI / ELLIPSE_SIDES) / 2;
  return Array.from({ length: ELLIPSE_SIDES }, (_, side) => {
    const angle = (2 * Math.PI * side) / ELLIPSE_SIDES;
    return [Math.cos(angle) * width * reach, Math.sin(angle) * height * reach];
  });
}

export function outlineOf(shape: Shape): Polygon {
  return moved(rotated(plainOutline(shape), shape.rotation), [shape.x, shape.y]);
}

/** How far the paint reaches beyond the outline. */
export function overhangOf({ isOutline }: Shape): number {
  return isOutline ? OUTLINE_WIDTH / 2 : 0;
}
