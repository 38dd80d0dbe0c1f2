// What fills a poster: the background tab's picture, a preset, or a look of its own.
import { type CardOptions, cardDeclarations } from '../../../card/options.js';
import type { Declaration } from '../../../core/options.js';
import type { FinishName } from '../../../orbs/finishes/library.js';
import type { LookName } from '../../../orbs/looks/library.js';
import { lookDeclarations } from '../../../orbs/options.js';
import { type PresetName, presets } from '../../../orbs/presets.js';
import { type BackgroundState, fingerprintOf } from '../background/settings.js';

interface PictureSettings {
  cardLook?: LookName;
  cardFinish?: FinishName;
  backgroundPreset?: PresetName;
}

export interface PictureState extends BackgroundState, PictureSettings {}

export const pictureSettings: Record<keyof PictureSettings, Declaration> = {
  cardLook: cardDeclarations.look,
  cardFinish: lookDeclarations.finish,
  backgroundPreset: cardDeclarations.backgroundPreset,
};

export const PRESET_NAMES = Object.keys(presets) as PresetName[];

export function matchesBackground(state: PictureState): boolean {
  return !state.cardLook && !state.cardFinish && !state.backgroundPreset;
}

function presetOfBackground(state: BackgroundState): PresetName | undefined {
  const present = fingerprintOf(state);
  return PRESET_NAMES.find((name) => fingerprintOf(presets[name]) === present);
}

/** The poster's options for it. They go over the studio's palette, which a preset replaces. */
export function pictureOf(state: PictureState): Partial<CardOptions> {
  const matches = matchesBackground(state);
  const backgroundPreset = matches ? presetOfBackground(state) : state.backgroundPreset;
  if (backgroundPreset) {
    return { backgroundPreset, hue: undefined, colors: undefined, theme: undefined };
  }
  const [look, finish] = matches ? [state.look, state.finish] : [state.cardLook, state.cardFinish];
  return { look, finish: finish === 'none' ? undefined : finish };
}
