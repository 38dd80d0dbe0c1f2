// A studio link is `?name=value&…`, with the element's attribute names and only what differs from
// the defaults. People keep these links: a name or a meaning is never changed, only added.
import { kebabCase, readOptionText, writeOptionText } from '../../core/option-text.js';
import type { Declaration } from '../../core/options.js';
import { isSame } from './store.js';

export type Parameters = Record<string, Declaration>;
export type Values = Record<string, unknown>;

const MAX_QUOTED_LENGTH = 24;

function shorten(text: string): string {
  return text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text;
}

/** The values that are sound, and a sentence about each parameter that is not. */
export function readLink(
  search: string,
  parameters: Parameters,
): { values: Values; problems: string[] } {
  const names = new Map(Object.keys(parameters).map((name) => [kebabCase(name), name]));
  const values: Values = {};
  const problems: string[] = [];
  for (const [key, text] of new URLSearchParams(search)) {
    const name = names.get(key.trim().toLowerCase());
    const declaration = name && parameters[name];
    if (!name || !declaration) {
      problems.push(`“${shorten(key)}” is not a setting.`);
      continue;
    }
    // HTML cannot hold a NUL, so a snippet could not carry it.
    const value = text.includes('\0') ? undefined : readOptionText(declaration, text);
    if (value === undefined)
      problems.push(`“${kebabCase(name)}” must be ${declaration.allowed}, not “${shorten(text)}”.`);
    else values[name] = value;
  }
  return { values, problems };
}

/** The declared values that differ from their defaults, in the order of the declarations. */
export function changedValues(values: object, parameters: Parameters): [string, unknown][] {
  return Object.keys(parameters)
    .map((name): [string, unknown] => [name, (values as Values)[name]])
    .filter(([name, value]) => value !== undefined && !isSame(value, parameters[name]?.default));
}

export function writeLink(values: object, parameters: Parameters): string {
  const pairs = changedValues(values, parameters).map(([name, value]): [string, string] => {
    const isColor = parameters[name]?.type.startsWith('color');
    const text = writeOptionText(value, ',');
    return [kebabCase(name), isColor ? text.replaceAll('#', '') : text];
  });
  return `?${new URLSearchParams(pairs)}`.replaceAll('%2C', ',');
}
