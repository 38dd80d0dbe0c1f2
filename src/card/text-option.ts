import { allowIf, type Declaration } from '../core/options.js';

export const MAX_TEXT_LENGTH = 1000;

/** Every character is one or two UTF-16 units, so a huge text is refused without being counted. */
export function isShortText(value: unknown): value is string {
  if (typeof value !== 'string' || value.length > 2 * MAX_TEXT_LENGTH) return false;
  return [...value].length <= MAX_TEXT_LENGTH;
}

export const cardTextOption: Declaration<string> = {
  type: 'text',
  allowed: 'text of up to 1,000 characters',
  read: allowIf(isShortText),
};
