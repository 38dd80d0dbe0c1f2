import { turns } from '../levels/compose.js';
import type { Setting } from '../levels/design.js';
import { type LevelLook, levelLook } from '../levels/look.js';
import { type Numbers, shader, twin } from './shade.js';

const SECONDS = { drape: 58, ripple: 44, broad: 46, fine: 33, gather: 52, lamp: 37, tint: 61 };

/** The higher, the narrower the highlights. */
const GLOSS = 22;

function compose({ drift, blur, dark, swell }: Setting): Numbers {
  const fan = drift.pick('fan', 0.18, 0.34) * drift.side('fan side');
  // The last phase fills the shader's second vector.
  return { phases: [...turns(drift, SECONDS), 0], cloth: [fan, GLOSS / blur ** 2], dark, swell };
}

export const look: LevelLook = levelLook({
  softRows: 162,
  angles: [-48, -10],
  bends: true,
  fillsBox: true,
  compose,
  shader,
  twin,
});
