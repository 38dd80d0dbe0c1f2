import { lerp } from '../../core/math.js';
import type { Box } from '../frame.js';

export type Point = readonly [x: number, y: number];

/** Convex, with its corners in clockwise order on the screen. */
export type Polygon = Point[];

export function corners({ x, y, width, height }: Box): Polygon {
  return [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
}

export function moved(polygon: Polygon, [byX, byY]: Point): Polygon {
  return polygon.map(([x, y]) => [x + byX, y + byY]);
}

export function rotated(polygon: Polygon, degrees: number): Polygon {
  const cos = Math.cos((degrees * Math.PI) / 180);
  const sin = Math.sin((degrees * Math.PI) / 180);
  return polygon.map(([x, y]) => [x * cos - y * sin, x * sin + y * cos]);
}

export function boundsOf(polygon: Polygon): Box {
  const xs = polygon.map(([x]) => x);
  const ys = polygon.map(([, y]) => y);
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

function edges(polygon: Polygon): [from: Point, to: Point][] {
  return polygon.map((point, index) => [point, polygon[(index + 1) % polygon.length] as Point]);
}

/** How far apart two polygons are at least, below 0 if they overlap, and the way that parts them. */
export interface Separation {
  gap: number;
  /** A unit vector: the first polygon gains distance fastest by moving along it. */
  away: Point;
}

/** A polygon with the outward unit normal of each side, and how far along it that side lies. */
export interface Solid {
  points: Polygon;
  sides: { x: number; y: number; reach: number }[];
}

export function solidOf(points: Polygon): Solid {
  const sides = edges(points).map(([[fromX, fromY], [toX, toY]]) => {
    const length = Math.sqrt((toX - fromX) ** 2 + (toY - fromY) ** 2);
    const [x, y] = [(toY - fromY) / length, (fromX - toX) / length];
    return { x, y, reach: fromX * x + fromY * y };
  });
  return { points, sides };
}

/** The widest gap between one of the solid's sides and all of the other, moved by that much. */
function gapBeyondSides(solid: Solid, other: Solid, byX: number, byY: number): Separation {
  let widest: Separation = { gap: Number.NEGATIVE_INFINITY, away: [0, 0] };
  for (const { x, y, reach } of solid.sides) {
    let nearest = Number.POSITIVE_INFINITY;
    for (const point of other.points) nearest = Math.min(nearest, point[0] * x + point[1] * y);
    const gap = nearest + byX * x + byY * y - reach;
    if (gap > widest.gap) widest = { gap, away: [-x, -y] };
  }
  return widest;
}

/**
 * For the first solid moved to (x, y), by the separating axis theorem. Corner to corner, the true
 * distance is more than this says.
 */
export function separation(solid: Solid, x: number, y: number, other: Solid): Separation {
  const own = gapBeyondSides(solid, other, -x, -y);
  const { gap, away } = gapBeyondSides(other, solid, x, y);
  return own.gap >= gap ? own : { gap, away: [-away[0], -away[1]] };
}

function area(polygon: Polygon): number {
  let twice = 0;
  for (const [[fromX, fromY], [toX, toY]] of edges(polygon)) twice += fromX * toY - toX * fromY;
  return twice / 2;
}

/** The part of the polygon where `depth` is not negative. */
function clip(polygon: Polygon, depth: (point: Point) => number): Polygon {
  const kept: Polygon = [];
  for (const [from, to] of edges(polygon)) {
    const [start, end] = [depth(from), depth(to)];
    if (start >= 0) kept.push(from);
    if (start >= 0 === end >= 0) continue;
    const share = start / (start - end);
    kept.push([lerp(from[0], to[0], share), lerp(from[1], to[1], share)]);
  }
  return kept;
}

/** The share of the polygon's area that is inside a frame of this size. */
export function visibleShare(polygon: Polygon, width: number, height: number): number {
  const sides: ((point: Point) => number)[] = [
    ([x]) => x,
    ([x]) => width - x,
    ([, y]) => y,
    ([, y]) => height - y,
  ];
  return area(sides.reduce(clip, polygon)) / area(polygon);
}
