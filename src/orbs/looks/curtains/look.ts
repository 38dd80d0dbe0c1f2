import { lerp, smoothstep } from '../../../core/math.js';
import { turns } from '../levels/compose.js';
import type { Setting } from '../levels/design.js';
import { type LevelLook, levelLook } from '../levels/look.js';
import { type Numbers, shader, twin } from './shade.js';

const SECONDS = { hem: 58, pleats: 36, rays: 24, glow: 43 };

/** Front to back. A hem's place is a share of the way from the centre down to the box's edge. */
const VEILS = [
  { hem: 0.24, brightness: 1.15, distance: 1, tint: 0.62 },
  { hem: 0.64, brightness: 0.3, distance: 1.6, tint: 0.3 },
  { hem: -0.2, brightness: 0.4, distance: 1.4, tint: 0.45 },
];

/** The usual count gives two veils. */
const COUNT_PER_VEIL = 5;

/**
 * Over its height a ray fades to about a third; in a tall box, rays are taller. On a light ground a
 * sharp hem would read as a range of hills, and the far veils as stains.
 */
const NIGHT = { softness: 0.055, rayHeight: 0.2, strength: 0.92, farShare: 1 };
const DAY = { softness: 0.12, rayHeight: 0.2, strength: 1.5, farShare: 0.45 };

/** A phone's screen would have an empty third, so there the hems drop by this share, on longer rays. */
const TALL = { drop: 0.58, rays: 1.3 };

/** At full energy: the shares by which rays lengthen and brighten, and how far the hems drop. */
const SWELL = { rays: 0.8, brightness: 0.4, drop: 0.14 };

function compose(setting: Setting): Numbers {
  const { drift, blur, dark, count, size, halfWidth, halfHeight, swell } = setting;
  const theme = dark ? NIGHT : DAY;
  const tallness = smoothstep(1, 2, halfHeight / halfWidth);
  const drop = TALL.drop * tallness + SWELL.drop * swell;
  const strength = theme.strength * (1 + SWELL.brightness * swell);
  const rayHeight = theme.rayHeight * (1 + SWELL.rays * swell);
  const veils = VEILS.flatMap(({ hem, brightness, distance, tint }, index) => [
    halfHeight * lerp(hem + 0.1 * drift.sway(`height ${index}`, 60), 1, drop),
    index * COUNT_PER_VEIL < count ? brightness * strength * (index > 0 ? theme.farShare : 1) : 0,
    distance,
    tint,
  ]);
  return {
    // The last three fill the shader's vector.
    phases: [
      ...VEILS.flatMap((_, index) => turns(drift, SECONDS, ` ${index}`)),
      drift.turn('tint', 67),
      0,
      0,
      0,
    ],
    veils,
    sky: [
      halfHeight,
      theme.softness * blur,
      rayHeight * Math.max(2 * halfHeight * size, 1) * lerp(1, TALL.rays, tallness),
      dark,
    ],
  };
}

export const look: LevelLook = levelLook({
  softRows: 144,
  angles: [-12, 9],
  leastHalfHeight: 0.4,
  bends: true,
  compose,
  shader,
  twin,
});
