// A background asks the browser for colour names. An avatar needs no DOM, so it brings the table.
import { namedColor } from '../core/color-name-table.js';
import type { Rule } from '../core/options.js';

function spelledOut(value: unknown): unknown {
  return (typeof value === 'string' && namedColor(value.trim().toLowerCase())) || value;
}

/** The colour option, with names looked up in the table. */
export function withNamedColors<Option extends Rule>(option: Option): Option {
  const read = (value: unknown): unknown =>
    option.read(Array.isArray(value) ? value.map(spelledOut) : spelledOut(value));
  return { ...option, read };
}
