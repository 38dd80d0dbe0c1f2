import { turns } from '../levels/compose.js';
import type { Setting } from '../levels/design.js';
import { type LevelLook, levelLook } from '../levels/look.js';
import { type Numbers, shader, twin } from './shade.js';

const SECONDS = {
  fold: 56,
  ripple: 41,
  'flow u': 43,
  'flow v': 34,
  sheet: 47,
  under: 39,
  tint: 53,
};

/** The fold at its tightest. Any tighter, and the grid would show in it. */
const WIDTH = 0.013;

/** More colours than this lie farther apart, or they would be stripes. */
const CLOSE_COLORS = 5;

function compose(setting: Setting): Numbers {
  const { drift, blur, dark, halfWidth, halfHeight, swell, origin } = setting;
  const place = drift.pick('place', -0.2, 0.25) + 0.12 * drift.sway('place', 50);
  const tightest = 0.45 * halfWidth * drift.sway('tightest', 60);
  return {
    // The last fills the shader's second vector.
    phases: [...turns(drift, SECONDS), 0],
    fold: [
      place * Math.min(halfHeight, halfWidth),
      tightest,
      WIDTH * blur * Math.max(blur, 1),
      drift.side('top'),
    ],
    sweep: Math.min(CLOSE_COLORS / origin.palette.colors.length, 1),
    dark,
    swell,
  };
}

export const look: LevelLook = levelLook({
  softRows: 180,
  angles: [-40, 24],
  bends: true,
  fillsBox: true,
  compose,
  shader,
  twin,
});
