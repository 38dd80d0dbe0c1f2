import { normaliseSeed } from './random.js';

/** All that checking an option needs. */
export interface Rule<Value = unknown> {
  /** Completes the sentence "… must be". */
  readonly allowed: string;
  /** Is used as it stands, without passing through `read`. */
  readonly default?: Value;
  /** The value in its normal form, or `undefined` if it is not allowed. */
  read(value: unknown): Value | undefined;
}

/** One option's type, range and default. Attributes, URLs and controls all derive from it. */
export interface Declaration<Value = unknown> extends Rule<Value> {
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
  readonly isRequired?: boolean;
  readonly min?: number;
  readonly max?: number;
  readonly choices?: readonly string[];
}

/** What a studio control needs, where the type and the range do not say enough. */
export interface ControlHints {
  /** Where the slider ends, if that is short of the option's own limit. */
  readonly max?: number;
  readonly step?: number;
  /** A number or a colour without a default has a switch that turns it on. */
  readonly switchLabel?: string;
  /** The value when it is first turned on, or first made a colour. */
  readonly start?: number | string;
}

/** How an option is shown to people: in the studio, in `--help` and in the OpenAPI document. */
export interface Description {
  readonly label: string;
  /** A phrase in lower case. The range, the choices and the default are added to it. */
  readonly help: string;
  /** The heading above it, in `--help` and in the studio. */
  readonly group?: string;
  /** For the choices whose own spelling is no good label. */
  readonly choiceLabels?: Readonly<Record<string, string>>;
  readonly control?: ControlHints;
}

/**
 * An option that people set.
 * @example { ...numberOption(0, 1, 0), label: 'Grain', help: 'film grain', group: 'Forms' }
 */
export type Described<Value = unknown> = Declaration<Value> & Description;

/** A declaration for each option. `Declarations<Options, Description>` demands labels and help. */
export type Declarations<Options, Extra = unknown> = {
  readonly [Name in keyof Options]-?: Declaration<NonNullable<Options[Name]>> & Extra;
};

const MAX_SEED_LENGTH = 1024;
const MAX_QUOTED_LENGTH = 80;
const MAX_QUOTED_ITEMS = 10;

export function describe(value: unknown): string {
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

/** A list that is not empty, and has no holes. */
export function isListOf(
  value: unknown,
  maxLength: number,
  isItem: (item: unknown) => boolean,
): value is unknown[] {
  return Array.isArray(value) && isBetween(value.length, 1, maxLength) && [...value].every(isItem);
}

/** A `read` for values that are in their normal form already, if they pass the test. */
export function allowIf<Value>(isAllowed: (value: unknown) => boolean): Rule<Value>['read'] {
  return (value) => (isAllowed(value) ? (value as Value) : undefined);
}

export function numberOption(min: number, max: number, initial?: number): Declaration<number> {
  return {
    type: 'number',
    allowed: `a number from ${min} to ${max}`,
    default: initial,
    min,
    max,
    read: allowIf((value) => isBetween(value, min, max)),
  };
}

export function wholeOption(min: number, max: number, initial?: number): Declaration<number> {
  return {
    ...numberOption(min, max, initial),
    allowed: `a whole number from ${min} to ${max}`,
    read: allowIf((value) => isBetween(value, min, max) && Number.isInteger(value)),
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

export const flagOption: Declaration<boolean> = {
  type: 'flag',
  allowed: 'true or false',
  default: false,
  read: (value) => (typeof value === 'boolean' ? value : undefined),
};

export function textOption(maxLength: number): Declaration<string> {
  return {
    type: 'text',
    allowed: `up to ${maxLength} characters`,
    read: allowIf((value) => typeof value === 'string' && value.length <= maxLength),
  };
}

const seedText = textOption(MAX_SEED_LENGTH);

export const seedOption: Described<string> = {
  type: 'text',
  label: 'Seed',
  help: 'any text; the same seed gives the same picture',
  allowed: `a finite number or ${seedText.allowed}`,
  read(value) {
    const text = Number.isFinite(value) ? `${value}` : seedText.read(value);
    return text && normaliseSeed(text);
  },
};

export function checkOption<Value>(name: string, rule: Rule<Value>, value: unknown): Value {
  return rule.read(value) ?? reject(name, rule.allowed, value);
}

export const isMissing = (value: unknown): value is undefined | null =>
  value === undefined || value === null;

/**
 * Every option in its normal form, with defaults for those that are missing, `undefined` or `null`.
 * Throws for the first one that is wrong, or that is unknown and has a value.
 */
export function checkOptions<Options>(
  declarations: Declarations<Options>,
  given: unknown,
): Options {
  if (typeof given !== 'object' || !given || Array.isArray(given))
    reject('options', 'an object', given);
  const values = given as Record<string, unknown>;
  for (const name of Object.keys(values)) {
    if (Object.hasOwn(declarations, name) || isMissing(values[name])) continue;
    reject('an option name', choiceOption(...Object.keys(declarations)).allowed, name);
  }

  const checked: Record<string, unknown> = {};
  for (const name in declarations) {
    // A caller's own avatar style may leave an entry `undefined`.
    const declaration: Declaration | undefined = declarations[name];
    if (!declaration) continue;
    const value = values[name];
    if (!isMissing(value)) checked[name] = checkOption(name, declaration, value);
    // An empty parameter or cell of a table arrives as a missing option.
    else if (declaration.isRequired) reject(name, declaration.allowed, '');
    else if (declaration.default !== undefined) checked[name] = declaration.default;
  }
  return checked as Options;
}
