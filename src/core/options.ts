import { parseColor } from './parse-color.js';
import { normaliseSeed } from './random.js';

/** One option's type, range and default. Attributes, URLs and controls all derive from it. */
export interface Declaration<Value = unknown> {
  readonly type:
    | 'number'
    | 'choice'
    | 'color'
    | 'colors'
    | 'hue'
    | 'text'
    | 'elements'
    | 'flag'
    | 'list'
    | 'weights';
  /** Completes the sentence "… must be". */
  readonly allowed: string;
  readonly default?: Value;
  readonly min?: number;
  readonly max?: number;
  readonly choices?: readonly string[];
  /** The value in its normal form, or `undefined` if it is not allowed. */
  read(value: unknown): Value | undefined;
}

export type Declarations<Options> = {
  readonly [Name in keyof Options]-?: Declaration<NonNullable<Options[Name]>>;
};

const MAX_SEED_LENGTH = 1024;
const MAX_QUOTED_LENGTH = 80;
const MAX_QUOTED_ITEMS = 10;

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, MAX_QUOTED_LENGTH));
  return value === Object(value) ? Object.prototype.toString.call(value) : String(value);
}

export function reject(name: string, allowed: string, value: unknown): never {
  const quoted = Array.isArray(value)
    ? `[${value.slice(0, MAX_QUOTED_ITEMS).map(describe).join(', ')}]`
    : describe(value);
  throw new TypeError(`orbfield: ${name} must be ${allowed}, not ${quoted}`);
}

export function isBetween(value: unknown, min: number, max: number): value is number {
  return typeof value === 'number' && value >= min && value <= max;
}

export function numberOption(min: number, max: number, initial?: number): Declaration<number> {
  return {
    type: 'number',
    allowed: `a number from ${min} to ${max}`,
    default: initial,
    min,
    max,
    read: (value) => (isBetween(value, min, max) ? value : undefined),
  };
}

export function wholeOption(min: number, max: number, initial?: number): Declaration<number> {
  return {
    ...numberOption(min, max, initial),
    allowed: `a whole number from ${min} to ${max}`,
    read: (value) => (isBetween(value, min, max) && value % 1 === 0 ? value : undefined),
  };
}

/** The first choice is the default. */
export function choiceOption<const Choice extends string>(
  ...choices: Choice[]
): Declaration<Choice> {
  return {
    type: 'choice',
    allowed: `one of ${choices.map(describe).join(', ')}`,
    default: choices[0],
    choices,
    read: (value) => choices.find((choice) => choice === value),
  };
}

/** A CSS colour, or a keyword. The first keyword is the default. */
export function colorOption(...keywords: string[]): Declaration<string> {
  const keyword = choiceOption(...keywords);
  return {
    ...keyword,
    type: 'color',
    allowed: `${keyword.allowed} or a CSS colour`,
    read: (value) => keyword.read(value) ?? parseColor(value),
  };
}

export const seedOption: Declaration<string> = {
  type: 'text',
  allowed: `a finite number or up to ${MAX_SEED_LENGTH} characters`,
  read(value) {
    const isText = typeof value === 'string' && value.length <= MAX_SEED_LENGTH;
    return isText || Number.isFinite(value) ? normaliseSeed(value as string) : undefined;
  },
};

export function checkOption<Value>(
  name: string,
  declaration: Declaration<Value>,
  value: unknown,
): Value {
  return declaration.read(value) ?? reject(name, declaration.allowed, value);
}

/**
 * Every option in its normal form, with defaults for those that are missing, `undefined` or `null`.
 * Throws for the first one that is wrong or unknown.
 */
export function checkOptions<Options>(
  declarations: Declarations<Options>,
  given: unknown,
): Options {
  if (typeof given !== 'object' || !given || Array.isArray(given))
    reject('options', 'an object', given);
  const values = given as Record<string, unknown>;
  const names = Object.keys(declarations);
  for (const name of Object.keys(values)) {
    checkOption('an option name', choiceOption(...names), name);
  }

  const checked: Record<string, unknown> = {};
  for (const [name, declaration] of Object.entries<Declaration>(declarations)) {
    const value = values[name] ?? declaration.default;
    if (value !== undefined) checked[name] = checkOption(name, declaration, value);
  }
  return checked as Options;
}
