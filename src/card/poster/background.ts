import { darkColors } from '../../core/dark-colors.js';
import { DEFAULT_HUES, seedHue } from '../../core/hue.js';
import { ColorPalette } from '../../core/palette.js';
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

/** Colours for dark orbs, or `undefined` if the hue's own would not fade through brown or olive. */
function cleanColors(hue: number): string[] | undefined {
  const pageColors = darkColors(hue);
  if (!pageColors || hue >= DEFAULT_HUES[0]) return pageColors;
  // Below a seed's hues the page's colours stray far from the hue, and its ramp stays closer.
  const [, deep, vivid] = new ColorPalette({ hue }).ramp as [string, string, string];
  return [deep, vivid, vivid];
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
  const needsCleanColors = isDarkOrbs && !card.backgroundPreset;
  return {
    ...preset,
    look,
    finish,
    theme,
    seed: seeds.shape,
    hue,
    colors: colors ?? (needsCleanColors ? cleanColors(hue) : undefined),
    background: (keepsBackdrop && preset.background) || 'gradient',
  };
}
