import type { Described } from '../../../core/options.js';
import { hexColorOption } from '../../common-options.js';
import type { CreatureExpression, EYES, MOUTHS } from './face.js';
import type { CreatureKind } from './kinds.js';
import type { ANTENNAE, BODIES, CreatureAccessory, TOPPERS } from './wardrobe.js';

export interface CreatureOptions {
  /** Default: the seed picks one of the first twelve. With `'any'` it picks among all. */
  kind?: CreatureKind | 'any';
  /** Default `'default'`, the creature's own face. */
  expression: CreatureExpression;
  /** Default `'none'`. */
  accessory: CreatureAccessory;
  /** The colour of what it wears. Default: the second of its colours. */
  accent?: string;
}

export interface CreatureArt extends CreatureOptions {
  kind: CreatureKind;
  body: keyof typeof BODIES;
  eyes: keyof typeof EYES;
  eyeCount: number;
  mouth: keyof typeof MOUTHS;
  antenna: keyof typeof ANTENNAE;
  topper: keyof typeof TOPPERS;
  /** The small variations, each from 0 to 1. Their last digits also choose among a kind's forms. */
  build: Record<'width' | 'tilt' | 'spacing' | 'eyeSize' | 'gaze' | 'tone', number>;
}

export const accentOption: Described<string> = {
  ...hexColorOption,
  label: 'Accent',
  help: 'the colour of what it wears',
  control: { switchLabel: 'Own accent colour', start: '#ffcf3f' },
};
