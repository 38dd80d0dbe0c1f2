import { writeOptionText } from '../core/option-text.js';
import type { Declaration } from '../core/options.js';

function isSelectorList(value: unknown): boolean {
  return Array.isArray(value) && typeof value[0] === 'string';
}

/** True of arrays and URLs, and of ids that are objects; false of `{}`. */
function hasOwnText({ toString: write }: object): boolean {
  return !!write && write !== Object.prototype.toString;
}

/**
 * The attribute for a property's value, or `null` if it should have none. It is the text that a
 * framework writes when it sets the attribute itself, so that both ways give one picture.
 */
export function attributeText({ type }: Declaration, value: unknown): string | null {
  if (type === 'flag' && typeof value === 'boolean') return value ? '' : null;
  if (typeof value === 'function') return null;
  if (typeof value !== 'object') return String(value);
  if (type === 'weights') return writeOptionText(value);
  const isText = type === 'elements' ? isSelectorList(value) : hasOwnText(value as object);
  return isText ? String(value) : null;
}
