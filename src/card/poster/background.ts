import { DEFAULT_HUES, seedHue } from '../../core/hue.js';
import type { LookOptions } from '../../orbs/options.js';
import { presets } from '../../orbs/presets.js';
import type { CheckedCard } from '../options.js';
import { seedsOf } from '../seeds.js';

/** The options of the background that fills a poster: its preset's, under its own. */
export function backgroundOf(card: CheckedCard): LookOptions {
  const preset: LookOptions = card.backgroundPreset ? presets[card.backgroundPreset] : {};
  const { theme: presetTheme = 'light' } = preset;
  const { look = preset.look, finish = preset.finish, theme = presetTheme } = card;
  const seeds = seedsOf(card);
  const isRecolored = card.hue !== undefined || card.colors !== undefined;
  // A preset's own backdrop suits only its own colours and theme.
  const keepsBackdrop = !isRecolored && theme === presetTheme;
  return {
    ...preset,
    look,
    finish,
    theme,
    seed: seeds.shape,
    hue: seedHue(seeds.color, card.hue ?? preset.hue ?? DEFAULT_HUES),
    colors: isRecolored ? card.colors : preset.colors,
    background: (keepsBackdrop && preset.background) || 'gradient',
  };
}
