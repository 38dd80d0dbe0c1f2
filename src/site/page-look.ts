import type { LookOptions } from 'orbfield';
import { darkColors } from './dark-colors.js';
import type { PageLink } from './link.js';

/** All that a visitor chooses of the page's background. */
export type Choice = Required<PageLink>;

/** Leaves some air between the ball and the headline. */
const SPHERE_SIZE = 0.85;

/** The picture for a choice. The page, its thumbnails, its snippet and its links all show this. */
export function pageLook({ seed, hue, look }: Choice, theme: 'light' | 'dark'): LookOptions {
  const colors = look === 'orbs' && theme === 'dark' ? darkColors(hue) : undefined;
  const size = look === 'sphere' ? SPHERE_SIZE : undefined;
  return { seed, hue, colors, look, size, theme, background: 'gradient' };
}
