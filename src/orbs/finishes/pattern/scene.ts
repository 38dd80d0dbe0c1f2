import type { Size } from '../../../core/size.js';
import type { LevelScene } from '../../looks/levels/scene.js';
import type { Moment } from '../../scene/look.js';
import type { Measures } from './design.js';

export interface FinishedScene extends LevelScene, Pick<Moment, 'cssHeight' | 'screenRatio'> {
  scale: number;
  ramps: number;
  dark: number;
}

/** Far more than a division's error, which must not tip a length of one and a half pixels either way. */
const NUDGE = 0.0001;

const whole = (pixels: number): number => Math.max(Math.round(pixels + NUDGE), 1);

export function measuresOf(scene: FinishedScene, box: Size): Measures {
  const { scale, ramps, cssHeight = box.height } = scene;
  const ratio = box.height / cssHeight;
  const { screenRatio = ratio } = scene;
  // An export scales what the screen showed, which was rounded already.
  const wholePixels = (cssLength: number): number =>
    whole((whole(cssLength * scale * screenRatio) * ratio) / screenRatio);
  return { scale, ratio, wholePixels, box, ramps };
}
