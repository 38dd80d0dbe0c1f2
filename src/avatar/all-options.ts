// The options of all six styles together, for attributes, flags and URLs, which come before the style.
import type { Declaration } from '../core/options.js';
import { optionsOf, STYLES, styleOf } from './full.js';

const merged: Record<string, Declaration> = Object.assign(
  {},
  ...Object.keys(STYLES).map((name) => optionsOf(styleOf(name))),
);

export const allOptions: Record<string, Declaration> = {
  ...merged,
  // Two styles have it, with different defaults.
  complexity: { ...(merged.complexity as Declaration), default: undefined },
};
