import { lerp, smoothstep } from '../../../core/math.js';
import { MAX_ORBS } from '../../scene/settings.js';
import { edgeSoftness, GOLDEN_STEP, shiftFor, tintOf } from '../levels/compose.js';
import type { Setting, Vec2 } from '../levels/design.js';
import type { Drift } from '../levels/drift.js';
import { type LevelLook, levelLook } from '../levels/look.js';
import { type Drop, lattice, packDrops } from './lattice.js';
import { type Numbers, shader, twin } from './shade.js';

/** This share of the drops is near, in pairs. Heaps of three or more would be lumpy. */
const NEAR_SHARE = 0.4;
const MAX_PAIRS = Math.ceil((MAX_ORBS * NEAR_SHARE) / 2);
const MAX_FAR = Math.floor(MAX_ORBS * (1 - NEAR_SHARE));

/** The larger drop of each pair, in turn. With more pairs than these, all are smaller. */
const RADII = [0.4, 0.27];

/** In a squarer box than this, the row is shorter and its drops are smaller. */
const USUAL_HALF_LENGTH = 8 / 9;

/** How far apart a pair gets, as a multiple of the gap at which it would just touch. */
const PARTING = 1.3;

/** The pairs stand in a row along the box. Between these shapes, that row turns from upright to level. */
const UPRIGHT = 0.7;
const LEVEL = 0.9;

/** Where the usual two stand, along the box and across it, as shares of the way to its edges. */
const SEATS: Vec2[] = [
  [-0.76, 0.3],
  [0.78, -0.32],
];

/** The shares by which the near drops and the far ones grow at full energy. */
const SWELL = { near: 0.26, far: 0.4 };

/** A pair's place. More than the usual few are spread evenly. */
function seatOf(drift: Drift, index: number, pairs: number): Vec2 {
  const scattered = (drift.pick('aside', 0, 1) + index * GOLDEN_STEP) % 1;
  if (pairs > SEATS.length) return [1.1 * ((2 * index + 1) / pairs - 1), 1.8 * scattered - 0.9];
  const [along, aside] = SEATS[index] as Vec2;
  return [along * drift.side('order'), aside * drift.side('upside') + 0.4 * (scattered - 0.5)];
}

function pairAt(setting: Setting, index: number, pairs: number, scale: number): [Drop, Drop] {
  const { drift, halfWidth, halfHeight, pointer, swell } = setting;
  const sway = (name: string, seconds: number): number => drift.sway(`${name} ${index}`, seconds);
  const [along, aside] = seatOf(drift, index % pairs, pairs);
  const level = smoothstep(UPRIGHT, LEVEL, halfWidth / halfHeight);
  const home: Vec2 = [
    halfWidth * lerp(aside, along, level) + 0.06 * scale * sway('x', 47),
    halfHeight * lerp(along, aside, level) + 0.15 * scale * sway('y', 39),
  ];
  const [shiftX, shiftY] = shiftFor(pointer, home);

  const radius = (RADII[index % RADII.length] as number) * scale * (1 + 0.08 * sway('breath', 17));
  const mateRadius = radius * drift.pick(`mate ${index}`, 0.6, 0.8);
  // The two pass through each other, aslant across the row, and the smaller goes the further.
  // They lean across their corner of the box, and leave its middle clear.
  const way = -Math.sign(along * aside) * (2 * level - 1);
  const lean = way * drift.pick(`lean ${index}`, 0.4, 0.65);
  const across = ((1 - level) * Math.PI) / 2;
  const axis = across + lean + 0.18 * sway('axis', 53);
  const parting = Math.sin(drift.turn(`parting ${index}`, 52));
  const gap = (radius + mateRadius) * PARTING * parting;
  const dropAt = (share: number, own: number, tint: number): Drop => ({
    x: home[0] + shiftX + share * gap * Math.sin(axis),
    y: home[1] + shiftY + share * gap * Math.cos(axis),
    radius: own * (1 + SWELL.near * swell),
    tint,
    presence: 1,
  });
  const tint = tintOf(drift, index);
  return [dropAt(-0.3, radius, tint), dropAt(0.7, mateRadius, 1 - tint)];
}

function farDrop(
  { drift, halfWidth, halfHeight, swell }: Setting,
  index: number,
  count: number,
  scale: number,
): Drop {
  const across = (drift.pick('far across', 0, 1) + index * GOLDEN_STEP) % 1;
  const down = (index + 0.5) / Math.max(count, index + 1);
  return {
    x: halfWidth * (2 * across - 1) + 0.2 * drift.sway(`far x ${index}`, 57),
    y: halfHeight * (2 * down - 1) + 0.25 * drift.sway(`far y ${index}`, 43),
    radius: drift.pick(`far radius ${index}`, 0.07, 0.26) * scale * (1 + SWELL.far * swell),
    tint: 0,
    presence: Number(index < count),
  };
}

function compose(setting: Setting): Numbers {
  const { count, size, blur, dark, halfWidth, halfHeight } = setting;
  const near = Math.ceil(count * NEAR_SHARE);
  const pairs = Math.ceil(near / 2);
  const room = Math.min((size * Math.max(halfWidth, halfHeight)) / USUAL_HALF_LENGTH, 1);
  const scale = room * Math.sqrt(Math.min(RADII.length / pairs, 1));
  // Every drop that there could be has its place, so that an update can ease the count.
  const drops = Array.from({ length: MAX_PAIRS }, (_, index) =>
    pairAt(setting, index, pairs, scale),
  )
    .flat()
    .map((drop, index) => ({ ...drop, presence: Number(index < near) }));
  const far = Array.from({ length: MAX_FAR }, (_, index) =>
    farDrop(setting, index, count - near, scale),
  );
  return {
    drops: packDrops(drops),
    far: packDrops(far),
    scale,
    softness: edgeSoftness(blur),
    dark,
  };
}

export const look: LevelLook = levelLook({ leastHalfHeight: 0.3, compose, lattice, shader, twin });
