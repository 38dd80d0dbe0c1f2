import { edgeSoftness, shiftFor, turns } from '../levels/compose.js';
import type { Setting } from '../levels/design.js';
import { type LevelLook, levelLook } from '../levels/look.js';
import { lattice } from './lattice.js';
import { type Numbers, shader, twin } from './shade.js';

const SECONDS = { 'stir 1': 27, 'stir 2': 21, 'stir 3': 31, flow: 19, loose: 25, deep: 23 };

/** The ball's diameter, as a share of the box's shorter side. */
const DIAMETER = 0.72;

/** It leans towards the pointer by this share of what a small form would. */
const LEAN = 0.5;

/** The share by which it grows at full energy, which leaves it inside the box. */
const SWELL = 0.25;

function compose(setting: Setting): Numbers {
  const { drift, blur, dark, size, halfWidth, halfHeight, pointer, swell } = setting;
  const radius = DIAMETER * size * Math.min(halfWidth, halfHeight);
  const [shiftX, shiftY] = shiftFor(pointer, [0, 0]);
  const bob = 0.03 * radius * drift.sway('bob', 13);
  const turn = drift.turn('turn', 70);
  return {
    ball: [shiftX * LEAN, shiftY * LEAN + bob, radius * (1 + SWELL * swell), edgeSoftness(blur)],
    restingRadius: radius,
    // The last two fill the shader's second vector.
    phases: [...turns(drift, SECONDS), 0, 0],
    inside: [Math.cos(turn), Math.sin(turn), blur],
    dark,
    swell,
  };
}

export const look: LevelLook = levelLook({ compose, lattice, shader, twin });
