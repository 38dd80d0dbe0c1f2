import { readOptionText } from '../core/option-text.js';
import type { Declaration } from '../core/options.js';
import { MAX_TEXT_LENGTH } from './check.js';

const FLAGS: Record<string, boolean> = { '': true, true: true, 1: true, false: false, 0: false };

const itemsOf = (text: string): string[] =>
  text
    .toLowerCase()
    .split(/[\s,;]+/)
    .filter(Boolean);

function typedValue({ type }: Declaration, text: string): unknown {
  if (type === 'flag') return FLAGS[text.trim().toLowerCase()];
  if (type === 'list')
    return itemsOf(text).map((item) => (/^\d*\.?\d+$/.test(item) ? Number(item) : item));
  if (type !== 'weights') return text;
  const pairs = itemsOf(text.replace(/\s*[:=]\s*/g, ':')).map((item) => item.split(':'));
  return Object.fromEntries(pairs.map(([name, weight = 1]) => [name, Number(weight)]));
}

/**
 * `readOptionText`, and the kinds of option that only avatars have: `true` or `false`; a list such
 * as `circle, line`; and weights such as `pie:3, triangle:1`.
 */
export function readAvatarText<Value>(
  declaration: Declaration<Value>,
  text: string,
): Value | undefined {
  if (text.length > MAX_TEXT_LENGTH) return undefined;
  const isOwn = ['flag', 'list', 'weights', 'text'].includes(declaration.type);
  return isOwn
    ? declaration.read(typedValue(declaration, text))
    : readOptionText(declaration, text);
}

/** The other way. */
export function writeOptionText(value: unknown, separator = ', '): string {
  if (typeof value !== 'object' || value === null) return `${value}`;
  const items = Array.isArray(value) ? value : Object.entries(value).map((pair) => pair.join(':'));
  return items.join(separator);
}
