// Small on purpose: this is in every bundle that draws an avatar.
import type { Declaration } from '../core/options.js';
import type { StyleOption } from './types.js';

const MAX_QUOTED_LENGTH = 80;
export const MAX_TEXT_LENGTH = 4096;

export function refuse(name: string, allowed: string, value: unknown): never {
  const quoted = `${value?.toString?.()}`.slice(0, MAX_QUOTED_LENGTH);
  throw new TypeError(`orbfield: ${name} must be ${allowed}, not "${quoted}"`);
}

export function check<Value>(name: string, option: StyleOption<Value>, value: unknown): Value {
  return option.read(value) ?? refuse(name, option.allowed, value);
}

export const isWithin = (value: unknown, min: number, max: number): value is number =>
  typeof value === 'number' && value >= min && value <= max;

export function isListOf(value: unknown, max: number, isItem: (item: unknown) => boolean): boolean {
  return Array.isArray(value) && isWithin(value.length, 1, max) && [...value].every(isItem);
}

export function option<Value>(
  type: Declaration['type'],
  allowed: string,
  isAllowed: (value: unknown) => boolean,
  initial?: Value,
): Declaration<Value> {
  const read = (value: unknown): Value | undefined =>
    isAllowed(value) ? (value as Value) : undefined;
  return { type, allowed, default: initial, read };
}

export function whole(min: number, max: number, initial?: number): Declaration<number> {
  const isWhole = (value: unknown): boolean => isWithin(value, min, max) && value % 1 === 0;
  return {
    ...option('number', `a whole number from ${min} to ${max}`, isWhole, initial),
    min,
    max,
  };
}

export function oneOf<const Choice extends string>(
  choices: readonly Choice[],
  initial?: NoInfer<Choice>,
): Declaration<Choice> {
  const isChoice = (value: unknown): boolean => choices.includes(value as Choice);
  return { ...option('choice', `one of ${choices.join(', ')}`, isChoice, initial), choices };
}

export const flag: Declaration<boolean> = option(
  'flag',
  'true or false',
  (value) => value === !!value,
  false,
);

export const text: Declaration<string> = option(
  'text',
  'up to 4,096 characters',
  (value) => typeof value === 'string' && value.length <= MAX_TEXT_LENGTH,
);

export const isHex = (value: unknown): boolean =>
  typeof value === 'string' && /^#[\da-f]{6}([\da-f]{2})?$/i.test(value);

/** A number for the markup, to a tenth unless told. A spec may have been edited, so nothing else gets through. */
export function short(value: number, steps = 10): number {
  if (!Number.isFinite(value)) refuse('art', 'a number', value);
  // Adding zero turns -0, which JSON cannot hold, into 0.
  return Math.round(value * steps) / steps + 0;
}

/** The entry that a spec names. */
export function entry<Value>(table: Record<string, Value>, name: string, key: string): Value {
  if (!Object.hasOwn(table, key)) refuse(name, `one of ${Object.keys(table).join(', ')}`, key);
  return table[key] as Value;
}
