import type { LookOptions } from 'orbfield';
import { kebabCase, writeOptionText } from '../core/option-text.js';

/** The options that are set, as the names and values of attributes or of a link's parameters. */
export function optionTexts(options: LookOptions): [name: string, text: string][] {
  return Object.entries(options)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => [kebabCase(name), writeOptionText(value, ',')]);
}

/** The address, from the landing page, that opens a picture in the studio. */
export function studioLink(options: LookOptions): string {
  return `studio/?${new URLSearchParams(optionTexts(options))}`;
}
