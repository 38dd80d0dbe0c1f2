import type { Declaration } from './options.js';

/** A comma, a semicolon or a space, except inside a colour's brackets or just before them. */
const LIST_SEPARATOR = /[\s,;]+(?![^(]*\))(?![\s(])/;
const HUE_SEPARATOR = /[\s,–-]+/;

/** No option is this long, and splitting such text would take time. */
const MAX_LENGTH = 2048;

function readNumber(text: string): number {
  return text.trim() === '' ? Number.NaN : Number(text);
}

/** Lists may be written as in JavaScript, with brackets and quotes. */
function withoutListSyntax(text: string): string {
  return text.replace(/[[\]"']/g, '').trim();
}

function typedValue({ type }: Declaration, text: string): unknown {
  if (type === 'number') return readNumber(text);
  if (type === 'choice' || type === 'color') return text.trim().toLowerCase();
  if (type === 'colors') return withoutListSyntax(text).split(LIST_SEPARATOR).filter(Boolean);
  if (type !== 'hue') return text;
  const hues = withoutListSyntax(text).split(HUE_SEPARATOR).map(readNumber);
  return hues.length === 1 ? hues[0] : hues;
}

/** An option's name in an attribute or a URL: `maxFps` is `max-fps`. */
export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

/** An option as written in an attribute or a URL; `undefined` if it is not allowed. */
export function readOptionText<Value>(
  declaration: Declaration<Value>,
  text: string,
): Value | undefined {
  return text.length > MAX_LENGTH ? undefined : declaration.read(typedValue(declaration, text));
}
