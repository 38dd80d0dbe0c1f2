import type { Look } from '../../scene/look.js';
import { discRows } from './cpu.js';
import { easeDiscs } from './ease.js';
import { discField } from './field.js';
import { rasterSize } from './recipe.js';
import type { DiscScene } from './scene.js';

export const look: Look<DiscScene> = {
  isSharp: false,
  fieldOf: discField,
  ease: easeDiscs,
  gridFor: rasterSize,
  rows: discRows,
  gpu: 'discs',
};
