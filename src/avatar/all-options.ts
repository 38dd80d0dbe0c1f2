// The options of all six styles together, for attributes, flags and URLs, which come before the style.
import type { Described } from '../core/options.js';
import { optionsOf, stylesWith } from './options.js';
import { STYLE_NAMES, styleOf } from './styles/registry.js';

/** Styles that share an option's name agree on its range, but not on its meaning or default. */
function forAnyStyle(name: string, option: Described): Described {
  const owners = stylesWith(name);
  if (owners.length < 2) return option;
  const meanings = owners.map((style) => {
    const { help, default: initial } = optionsOf(styleOf(style))[name] as Described;
    return `for ${style}, ${help}, by default ${initial}`;
  });
  return { ...option, help: meanings.join('; '), default: undefined };
}

export const allOptions: Record<string, Described> = Object.fromEntries(
  STYLE_NAMES.flatMap((style) => Object.entries(optionsOf(styleOf(style)))).map(
    ([name, option]) => [name, forAnyStyle(name, option)],
  ),
);
