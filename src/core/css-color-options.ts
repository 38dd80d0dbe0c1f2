// The options that take a colour as people type it.
import { choiceOption, type Declaration, type Described, type Rule } from './options.js';
import { colorListOption } from './palette-options.js';
import { parseColor } from './parse-color.js';

/** Tells someone whose colour is good CSS why it is refused. */
const ABSOLUTE_ONLY = '(var(), color-mix() and the like need a background in a page)';

export const cssColorOption: Declaration<string> = {
  type: 'color',
  allowed: `a CSS colour ${ABSOLUTE_ONLY}`,
  read: parseColor,
};

/** A CSS colour, or a keyword. The first keyword is the default. */
export function colorOption(
  keywords: readonly string[],
  color: Rule<string> = cssColorOption,
): Declaration<string> {
  const keyword = choiceOption(...keywords);
  return {
    ...keyword,
    type: 'color',
    allowed: `${keyword.allowed} or ${color.allowed}`,
    read: (value) => keyword.read(value) ?? color.read(value),
  };
}

export const colorsOption: Described<readonly string[]> = colorListOption(
  parseColor,
  `CSS colours ${ABSOLUTE_ONLY}`,
);
