import { lerp } from '../../../core/math.js';
import { shiftFor, tintOf, unturned } from '../levels/compose.js';
import type { Setting, Vec2 } from '../levels/design.js';
import { type LevelLook, levelLook } from '../levels/look.js';
import { type Numbers, shader, twin } from './shade.js';

/**
 * From the nearest light, which is large and sharp, to the farthest. `bearing` is in radians from
 * the look's angle, and `out` is the share of the way to the box's edge at which the core lies.
 */
const LIGHTS = [
  { radius: 1, bearing: 0, out: 0.32, softness: 0.019, power: 1.35 },
  { radius: 0.75, bearing: 2.05, out: 0.78, softness: 0.06, power: 0.6 },
  { radius: 0.6, bearing: -1.5, out: 0.72, softness: 0.13, power: 0.36 },
  { radius: 1.1, bearing: -0.25, out: -0.05, softness: 0.12, power: 0.15 },
  { radius: 0.4, bearing: 3, out: 0.7, softness: 0.08, power: 0.45 },
  { radius: 0.45, bearing: 0.7, out: 0.05, softness: 0.14, power: 0.18 },
];

/** The usual count gives four lights. */
const COUNT_PER_LIGHT = 2.5;

/** The shares by which a light's radius and its power grow at full energy. */
const SWELL = { radius: 0.11, power: 0.65 };

/** At rest a core just reaches the top of the ramp. A swollen one would burn out to a flat patch. */
const CEILING = { resting: 1.12, swollen: 1 };

function compose(setting: Setting): Numbers {
  const { drift, blur, dark, count, halfWidth, halfHeight, angle, pointer, swell } = setting;
  const way = drift.side('way');
  const lights = LIGHTS.map((light, index) => {
    const pick = (name: string, reach: number): number =>
      drift.pick(`${name} ${index}`, -reach, reach);
    const sway = (name: string, seconds: number): number => drift.sway(`${name} ${index}`, seconds);
    const radius = light.radius * (1 + pick('radius', 0.22) + 0.06 * sway('breath', 23));
    const bearing = way * light.bearing + pick('bearing', 0.25) + 0.24 * sway('round', 43);
    const out = light.out + 0.17 * sway('out', 31);
    // On an ellipse that fits the box, whichever way the look's space is turned.
    const inBox: Vec2 = [
      out * halfWidth * Math.cos(bearing + angle),
      out * halfHeight * Math.sin(bearing + angle),
    ];
    const rim = unturned(inBox, angle);
    const [shiftX, shiftY] = shiftFor(pointer, rim);
    // The disc lies beyond that point of its rim, and its core slides to and fro about it.
    const outward = bearing + pick('lean', 0.35);
    const core = outward + Math.PI + 0.5 * sway('core', 27);
    const power = index * COUNT_PER_LIGHT < count ? light.power * (1 + 0.2 * sway('power', 19)) : 0;
    return {
      disc: [
        rim[0] + shiftX + radius * Math.cos(outward),
        rim[1] + shiftY + radius * Math.sin(outward),
        radius * (1 + SWELL.radius * swell),
        (light.softness * blur) / radius,
      ],
      core: [
        Math.cos(core),
        Math.sin(core),
        power * (1 + SWELL.power * swell),
        tintOf(drift, index),
      ],
    };
  });
  return {
    discs: lights.flatMap(({ disc }) => disc),
    cores: lights.flatMap(({ core }) => core),
    dark,
    ceiling: lerp(CEILING.resting, CEILING.swollen, swell),
  };
}

export const look: LevelLook = levelLook({
  softRows: 144,
  angles: [-25, 115],
  leastHalfHeight: 0.3,
  fillsBox: true,
  compose,
  shader,
  twin,
});
