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

/** The widest gap between one of the polygon's edges and all of the other polygon. */
function gapBeyondEdges(polygon: Polygon, other: Polygon): Separation {
  let widest: Separation = { gap: Number.NEGATIVE_INFINITY, away: [0, 0] };
  for (const [[fromX, fromY], [toX, toY]] of edges(polygon)) {
    const length = Math.sqrt((toX - fromX) ** 2 + (toY - fromY) ** 2);
    const [outX, outY] = [(toY - fromY) / length, (fromX - toX) / length];
    let gap = Number.POSITIVE_INFINITY;
    for (const [x, y] of other) gap = Math.min(gap, (x - fromX) * outX + (y - fromY) * outY);
    if (gap > widest.gap) widest = { gap, away: [-outX, -outY] };
  }
  return widest;
}

/** By the separating axis theorem. Corner to corner, the true distance is more than this says. */
export function separation(polygon: Polygon, other: Polygon): Separation {
  const own = gapBeyondEdges(polygon, other);
  const { gap, away } = gapBeyondEdges(other, polygon);
  return own.gap >= gap ? own : { gap, away: [-away[0], -away[1]] };
}

function area(polygon: Polygon): number {
  let twice = 0;
  for (const [[fromX, fromY], [toX, toY]] of edges(polygon)) twice += fromX * toY - toX * fromY;
  return twice / 2;
}

/** The part of the polygon where `depth` is not negative. */
function clip(polygon: Polygon, depth: (point: Point) => number): Polygon {
  return edges(polygon).flatMap(([from, to]) => {
    const kept = depth(from) >= 0 ? [from] : [];
    if (depth(from) >= 0 === depth(to) >= 0) return kept;
    const share = depth(from) / (depth(from) - depth(to));
    const crossing: Point = [
      from[0] + (to[0] - from[0]) * share,
      from[1] + (to[1] - from[1]) * share,
    ];
    return [...kept, crossing];
  });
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
