import type { LookName, LookOptions } from 'orbfield';
import { darkColors } from '../core/dark-colors.js';
import type { PageLink } from './link.js';

/** All that a visitor chooses of the page's background. */
export type Choice = Required<PageLink>;

/** What keeps a look's brightest part clear of the headline, which would dim it. */
const STAGING: Partial<Record<LookName, LookOptions>> = {
  sphere: { size: 0.85 },
  glow: { angle: 20 },
};

/** The picture for a choice. The page, its thumbnails, its snippet and its links all show this. */
export function pageLook({ seed, hue, look }: Choice, theme: 'light' | 'dark'): LookOptions {
  const colors = look === 'orbs' && theme === 'dark' ? darkColors(hue) : undefined;
  // An update keeps what it does not name, so the last look's staging has to be undone.
  return {
    seed,
    hue,
    colors,
    look,
    size: undefined,
    angle: undefined,
    ...STAGING[look],
    theme,
    background: 'gradient',
  };
}
