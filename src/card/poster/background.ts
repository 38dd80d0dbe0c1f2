import { darkColors } from '../../core/dark-colors.js';
import { DEFAULT_HUES, seedHue } from '../../core/hue.js';
import type { LookOptions } from '../../orbs/options.js';
import { presets } from '../../orbs/presets.js';
import type { CheckedCard } from '../options.js';
import { seedsOf } from '../seeds.js';

const presetOf = ({ backgroundPreset }: CheckedCard): LookOptions =>
  backgroundPreset ? presets[backgroundPreset] : {};

/** The card with the theme that it is drawn in, which may be its background preset's. */
export function withTheme(card: CheckedCard): CheckedCard {
  return { ...card, theme: card.theme ?? presetOf(card).theme ?? 'light' };
}

/** The options of the background that fills a poster: its preset's, under its own. */
export function backgroundOf(card: CheckedCard): LookOptions {
  const preset = presetOf(card);
  const { look = preset.look, finish = preset.finish, theme } = card;
  const seeds = seedsOf(card);
  const isRecolored = card.hue !== undefined || card.colors !== undefined;
  // A preset's own backdrop suits only its own colours and theme.
  const keepsBackdrop = !isRecolored && theme === (preset.theme ?? 'light');
  const hue = seedHue(seeds.color, card.hue ?? preset.hue ?? DEFAULT_HUES);
  const colors = isRecolored ? card.colors : preset.colors;
  const isDarkOrbs =
    theme === 'dark' && (look ?? 'orbs') === 'orbs' && (finish ?? 'none') === 'none';
  // For a hue below a seed's range, the clean colours would leave out the hue that was asked for.
  const needsCleanColors = isDarkOrbs && !card.backgroundPreset && hue >= DEFAULT_HUES[0];
  return {
    ...preset,
    look,
    finish,
    theme,
    seed: seeds.shape,
    hue,
    colors: colors ?? (needsCleanColors ? darkColors(hue) : undefined),
    background: (keepsBackdrop && preset.background) || 'gradient',
  };
}
