import type { Declaration } from './options.js';

const HUE_SEPARATOR = /[\s,–-]+/;
const ITEM_SEPARATOR = /[\s,;]+/;
/** A bracket, a separator, or the text between them. */
const COLOR_PIECE = /[()\s,;]|[^()\s,;]+/g;
const WEIGHT_SEPARATOR = /\s*[:=]\s*/g;
const DECIMAL = /^\d*\.?\d+$/;

/** An attribute without a value is on. */
const FLAGS: Record<string, boolean> = { '': true, true: true, 1: true, false: false, 0: false };

/** No option is longer, and splitting such text would take time. */
const MAX_LENGTH = 4096;
const MAX_COLORS_LENGTH = 2048;

function readNumber(text: string): number {
  return text.trim() === '' ? Number.NaN : Number(text);
}

/** Lists may be written as in JavaScript, with brackets and quotes. */
function withoutListSyntax(text: string): string {
  return text.replace(/[[\]"']/g, '').trim();
}

const readWord = (text: string): string => text.trim().toLowerCase();

const itemsOf = (text: string): string[] => readWord(text).split(ITEM_SEPARATOR).filter(Boolean);

/** A function keeps its case, which counts in the name of a variable. */
const readColor = (text: string): string => (text.includes('(') ? text.trim() : readWord(text));

/** Splits at commas, semicolons and spaces, except inside a colour's brackets or just before them. */
function readColors(text: string): string[] | undefined {
  if (text.length > MAX_COLORS_LENGTH) return;
  const colors: string[] = [];
  let depth = 0;
  for (const [piece] of withoutListSyntax(text).matchAll(COLOR_PIECE)) {
    if (piece === '(') depth++;
    if (depth > 0) colors.push((colors.pop() ?? '') + piece);
    else if (!ITEM_SEPARATOR.test(piece)) colors.push(piece);
    if (piece === ')') depth--;
  }
  return colors;
}

function readHues(text: string): number | number[] | undefined {
  const hues = withoutListSyntax(text).split(HUE_SEPARATOR).map(readNumber);
  return hues.length === 1 ? hues[0] : hues;
}

/** Such as `circle, line` or `10 20`. */
function readList(text: string): (string | number)[] {
  return itemsOf(text).map((item) => (DECIMAL.test(item) ? Number(item) : item));
}

/** Such as `pie:3, triangle:1`. A name alone weighs 1. */
function readWeights(text: string): Record<string, number> {
  const pairs = itemsOf(text.replace(WEIGHT_SEPARATOR, ':')).map((item) => item.split(':'));
  return Object.fromEntries(pairs.map(([name, weight = 1]) => [name, Number(weight)]));
}

const READERS: Record<Declaration['type'], (text: string) => unknown> = {
  number: readNumber,
  choice: readWord,
  color: readColor,
  colors: readColors,
  hue: readHues,
  text: String,
  elements: String,
  flag: (text) => FLAGS[readWord(text)],
  list: readList,
  weights: readWeights,
};

/** An option's name in an attribute or a URL: `maxFps` is `max-fps`. */
export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

/** An option as written in an attribute, a flag or a URL; `undefined` if it is not allowed. */
export function readOptionText<Value>(
  declaration: Declaration<Value>,
  text: string,
): Value | undefined {
  return text.length > MAX_LENGTH ? undefined : declaration.read(READERS[declaration.type](text));
}

/** A value as text that `readOptionText` reads back. */
export function writeOptionText(value: unknown, separator = ', '): string {
  if (typeof value !== 'object' || value === null) return `${value}`;
  const items = Array.isArray(value) ? value : Object.entries(value).map((pair) => pair.join(':'));
  return items.join(separator);
}
