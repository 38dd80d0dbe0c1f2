import { clamp, lerp } from '../../../core/math.js';
import { edgeSoftness } from '../levels/compose.js';
import type { Setting, Vec4 } from '../levels/design.js';
import { type LevelLook, levelLook } from '../levels/look.js';
import { lattice } from './lattice.js';
import { MAX_RIDGES, type Numbers, shader, twin } from './shade.js';

/** Radians between the peaks of one ridge and the next, so that they never stack up. */
const STAGGER = 2.5;

/** The usual count gives four ridges. */
const COUNT_PER_RIDGE = 2.5;

/** The farthest ridge and the nearest. Their tops are shares of the way from the centre to the bottom. */
const FAR = { top: -0.2, tall: 0.1, pitch: 4.6 };
const NEAR = { top: 0.44, tall: 0.27, pitch: 2.7 };

/** At full strength, the share of its height by which a ridge rises to the pointer. */
const LIFT = 0.6;

/** At full energy a ridge is taller by this share, and its top is higher by this. */
const SWELL = { tall: 0.55, rise: 0.28 };

function compose({
  drift,
  blur,
  dark,
  count,
  size,
  halfWidth,
  halfHeight,
  pointer,
  swell,
}: Setting): Numbers {
  const shown = Math.min(Math.ceil(count / COUNT_PER_RIDGE), MAX_RIDGES);
  // A tall box sees the ridges from higher up, so more of them fit across it.
  const narrowness = clamp(halfHeight / halfWidth, 1, 2) ** 0.35;
  const ridge = (near: number): Vec4 => {
    const tall = lerp(FAR.tall, NEAR.tall, near) * (2 * halfHeight * size) ** 0.7;
    return [
      (lerp(FAR.top, NEAR.top, near) - SWELL.rise * swell) * halfHeight,
      tall * (1 + SWELL.tall * swell),
      lerp(FAR.pitch, NEAR.pitch, near) * narrowness,
      near,
    ];
  };
  // A few ridges stand as near as the last of three would.
  const steps = Math.max(shown, 3) - 1;
  const first = ridge(1 - (shown - 1) / steps);
  const step = ridge(1 / steps).map((value, place) => value - (ridge(0)[place] as number));
  const indices = Array.from({ length: MAX_RIDGES }, (_, index) => index);
  const side = drift.side('sun side');
  const sunX = side * halfWidth * (drift.pick('sun', 0.2, 0.6) + 0.1 * drift.sway('sun', 70));
  return {
    slopes: [...first, ...step],
    own: indices.flatMap((index) => [
      index < shown ? 0 : halfHeight,
      drift.pick(`pitch ${index}`, 0.85, 1.15),
    ]),
    phases: indices.flatMap((index) => [
      drift.turn('travel', 110) + STAGGER * index + 0.45 * drift.sway(`peaks ${index}`, 47),
      drift.turn(`swell ${index}`, 70),
    ]),
    sun: [sunX, first[0] + first[1], side, edgeSoftness(blur)],
    lift: [pointer.x, pointer.strength * LIFT],
    dark,
    swell,
  };
}

export const look: LevelLook = levelLook({
  leastHalfHeight: 0.33,
  overlaps: true,
  compose,
  lattice,
  shader,
  twin,
});
