import { clamp } from '../../../core/math.js';
import type { Obstacle } from '../../scene/look.js';
import type { Disc, DiscScene } from './scene.js';

/** This many standard deviations from its rim, an orb's glow has fallen to about 4%. */
const GLOW_REACH = 1.75;

/** The share of its radius by which an orb gives way; for the rest it shrinks. */
const GIVE = 0.7;

/** How much more an orb minds a cramped side than a long way round. */
const ROOM_WEIGHT = 3;

/** Like `Math.max(value, 0)` with the corner rounded off, so that an orb slows as it arrives. */
function softRamp(value: number, softness: number): number {
  return value > softness ? value : Math.max(value + softness, 0) ** 2 / (4 * softness);
}

/** Keeps `disc` on one side of the obstacle. The side is chosen from `home`, so it never flips. */
function stepAside(disc: Disc, home: Disc, obstacle: Obstacle, aspect: number, glow: number): Disc {
  const [left, top, right, bottom] = obstacle;
  const sides = [
    { axis: 'x', sign: -1, edge: left, room: left },
    { axis: 'x', sign: 1, edge: right, room: aspect - right },
    { axis: 'y', sign: -1, edge: top, room: top },
    { axis: 'y', sign: 1, edge: bottom, room: 1 - bottom },
  ] as const;
  type Side = (typeof sides)[number];

  const overlap = ({ axis, sign, edge }: Side, orb: Disc): number =>
    sign * (edge - orb[axis]) + orb.radius * GIVE + glow;
  const cost = (side: Side): number =>
    overlap(side, home) - ROOM_WEIGHT * Math.min(side.room, home.radius + glow);
  const side = sides.reduce((best, other) => (cost(other) < cost(best) ? other : best));

  const step = side.sign * softRamp(overlap(side, disc), disc.radius / 2);
  return { ...disc, [side.axis]: disc[side.axis] + step };
}

/**
 * The scene with its orbs clear of the obstacles. Continuous in time.
 * @param homes The same orbs at one fixed moment, from which each takes its side.
 */
export function keepClear(
  scene: DiscScene,
  homes: DiscScene,
  obstacles: readonly Obstacle[],
): DiscScene {
  const glow = scene.blur * GLOW_REACH;
  const discs = scene.discs.map((free, index): Disc => {
    let disc = free;
    for (const obstacle of obstacles) {
      disc = stepAside(disc, homes.discs[index] as Disc, obstacle, scene.aspect, glow);
    }
    // Leaving one obstacle may have led into another, so shrinking has the last word.
    const { x, y } = disc;
    const gaps = obstacles.map(([left, top, right, bottom]) =>
      Math.hypot(x - clamp(x, left, right), y - clamp(y, top, bottom)),
    );
    return { ...disc, radius: clamp(Math.min(...gaps) - glow, 0, disc.radius) };
  });
  return { ...scene, discs };
}
