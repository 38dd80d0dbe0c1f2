// The options that take a colour as people type it.
import { choiceOption, type Declaration, type Described } from './options.js';
import { colorListOption } from './palette-options.js';
import { parseColor } from './parse-color.js';

export const cssColorOption: Declaration<string> = {
  type: 'color',
  allowed: 'a CSS colour',
  read: parseColor,
};

/** A CSS colour, or a keyword. The first keyword is the default. */
export function colorOption(...keywords: string[]): Declaration<string> {
  const keyword = choiceOption(...keywords);
  return {
    ...keyword,
    type: 'color',
    allowed: `${keyword.allowed} or a CSS colour`,
    read: (value) => keyword.read(value) ?? parseColor(value),
  };
}

export const colorsOption: Described<readonly string[]> = colorListOption(
  parseColor,
  'CSS colours (hex, rgb, hsl, oklch or name)',
);
