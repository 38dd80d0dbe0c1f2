import { lerp } from '../../core/math.js';
import { randomStream } from '../../core/random.js';
import type { Size } from '../../core/size.js';
import type { Box } from '../frame.js';
import { corners, type Point, type Solid, separation, solidOf, visibleShare } from './geometry.js';
import { outlineOf, overhangOf, resized, type Shape, shapesOf } from './shape.js';

interface Obstacle {
  outline: Solid;
  /** How far from the outline other paint must stay. */
  margin: number;
}

const CLEARANCE = 32;

/** Glyphs overhang their boxes a little, and text needs more air than a shape does. */
const TEXT_CLEARANCE = CLEARANCE + 12;

/** Covers the rounding of positions to whole units. */
const ROUNDING = 1;

/** A shape is well in view with this much of its area on the card; the rest are never slivers. */
const WELL_IN_VIEW = 0.7;
const IN_VIEW = 0.4;
const WANTED_IN_VIEW = 3;

/** Each shape starts this much further round the card than the last, so that they spread out. */
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** How far from the card's centre a shape starts, where 1 is the edge. */
const REACH = [0.55, 1] as const;

const TRIES = 24;
const MAX_PUSHES = 6;

/** By its last try a shape has shrunk to this share of its size. */
const LEAST_SHRINK = 0.45;

/** Where large shapes leave no room for three in view, all start again, smaller. */
const CROWDED_SCALES = [1, 0.7, 0.45, 0];

/** Slides a shape out of whatever it touches. A growing text thus nudges it, and it does not jump. */
function slideClear(shape: Shape, start: Point, obstacles: Obstacle[]): Shape | undefined {
  const outline = solidOf(outlineOf(shape));
  let [x, y] = start;
  for (let push = 0; push < MAX_PUSHES; push++) {
    let isClear = true;
    for (const obstacle of obstacles) {
      const { gap, away } = separation(outline, x, y, obstacle.outline);
      const lack = obstacle.margin + overhangOf(shape) + ROUNDING - gap;
      if (lack <= 0) continue;
      x += away[0] * (lack + ROUNDING);
      y += away[1] * (lack + ROUNDING);
      isClear = false;
    }
    if (isClear) return { ...shape, x: Math.round(x), y: Math.round(y) };
  }
  return undefined;
}

/** The point in that direction from the centre, `reach` of the way to the frame's edge. */
function towardsEdge({ width, height }: Size, angle: number, reach: number): Point {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const stretch = reach / Math.max(Math.abs(cos), Math.abs(sin));
  return [(width / 2) * (1 + cos * stretch), (height / 2) * (1 + sin * stretch)];
}

function shareInView(shape: Shape, { width, height }: Size): number {
  return visibleShare(outlineOf(shape), width, height);
}

function scatterAtScale(seed: string, frame: Size, text: Box, scale: number): Shape[] {
  const obstacles: Obstacle[] = [{ outline: solidOf(corners(text)), margin: TEXT_CLEARANCE }];
  const firstAngle = randomStream(seed, 'card shape order')() * 2 * Math.PI;
  const shapes = shapesOf(seed);
  const placed: Shape[] = [];

  for (const [index, shape] of shapes.entries()) {
    const random = randomStream(seed, `card shape place ${index}`);
    // The largest two may bleed far off the edge; the others have to be seen.
    const wanted = index < 2 ? IN_VIEW : WELL_IN_VIEW;
    for (let attempt = 0; attempt < TRIES; attempt++) {
      const despair = attempt / (TRIES - 1);
      const stray = (random() * 2 - 1) * Math.PI * Math.sqrt(despair);
      const angle = firstAngle + index * GOLDEN_ANGLE + stray;
      const start = towardsEdge(frame, angle, lerp(...REACH, random()));
      const sized = resized(shape, scale * lerp(1, LEAST_SHRINK, despair));
      const settled = slideClear(sized, start, obstacles);
      if (!settled || shareInView(settled, frame) < wanted) continue;
      placed.push(settled);
      obstacles.push({
        outline: solidOf(outlineOf(settled)),
        margin: CLEARANCE + overhangOf(settled),
      });
      break;
    }
  }
  return placed;
}

/** Up to six shapes, clear of the text and of each other. */
export function scatter(seed: string, frame: Size, text: Box): Shape[] {
  let shapes: Shape[] = [];
  for (const scale of CROWDED_SCALES) {
    shapes = scatterAtScale(seed, frame, text, scale);
    const seen = shapes.filter((shape) => shareInView(shape, frame) >= WELL_IN_VIEW);
    if (seen.length >= WANTED_IN_VIEW) break;
  }
  return shapes;
}
