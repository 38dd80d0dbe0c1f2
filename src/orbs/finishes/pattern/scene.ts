import type { Size } from '../../../core/size.js';
import type { LevelScene } from '../../looks/levels/scene.js';
import type { Measures } from './design.js';

export interface FinishedScene extends LevelScene {
  cssHeight?: number;
  scale: number;
  ramps: number;
  dark: number;
}

export function measuresOf({ scale, cssHeight, ramps }: FinishedScene, box: Size): Measures {
  return { scale, ratio: box.height / (cssHeight ?? box.height), box, ramps };
}
