// What several looks need in composing.
import { TAU } from '../../../core/math.js';
import type { Pull } from '../../scene/look.js';
import type { Vec2 } from './design.js';
import type { Drift } from './drift.js';

/** Steps of this share of a turn never come back near where they have been. */
export const GOLDEN_STEP = 0.618;

/** Angles that go round in about so many seconds each, by name. */
export function turns(drift: Drift, seconds: Record<string, number>, suffix = ''): number[] {
  return Object.entries(seconds).map(([name, own]) => drift.turn(name + suffix, own));
}

/** A tint for each of several forms: the first three far apart, and all of them changing slowly. */
export function tintOf(drift: Drift, index: number): number {
  return 0.5 + 0.55 * Math.cos(drift.turn('tints', 180) + TAU * GOLDEN_STEP * index);
}

/** How far the pointer is felt, and the share of the way to it that the nearest form goes. */
const FOLLOW = { reach: 1.3, share: 0.45 };
const FLEE = { reach: 0.55, share: 1 };

/** How far a form at that place moves towards the pointer, or away from it. */
export function shiftFor({ x, y, strength }: Pull, [ownX, ownY]: Vec2): Vec2 {
  const { reach, share } = strength > 0 ? FOLLOW : FLEE;
  const pull = strength * share * Math.exp(-((Math.hypot(x - ownX, y - ownY) / reach) ** 2));
  return [(x - ownX) * pull, (y - ownY) * pull];
}

/** Above the usual blur, the width over which a sharp look's edges fade. */
export function edgeSoftness(blur: number): number {
  const perBlur = 0.025;
  return Math.max(blur - 1, 0) * perBlur;
}

/** A point of the box, from its centre, in a space that is turned by that angle. */
export function unturned([x, y]: Vec2, angle: number): Vec2 {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [x * cos + y * sin, y * cos - x * sin];
}
