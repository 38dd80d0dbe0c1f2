import type { Element } from 'domhandler';
import type { Report, Scheme } from '../context.js';
import type { Spend } from './budget.js';
import {
  COLOR_PROPERTIES,
  type Colors,
  plainColor,
  withHexColors,
  withoutCalc,
  withVariables,
} from './values.js';

/** What an element hands down, and Takumi would not. */
export interface Inherited extends Colors {
  variables: ReadonlyMap<string, string | undefined>;
}

export interface ComputedStyle {
  /** A property without a value is as if it were not set. */
  values: Map<string, string | undefined>;
  inherited: Inherited;
  /** Whether a colour was written with a function that is newer than `rgb()` and `hsl()`. */
  hasModernColor: boolean;
}

export interface StyledElement {
  element: Element;
  style: ComputedStyle;
}

export interface StyleContext {
  /** The card's. */
  scheme: Scheme;
  report: Report;
  spend: Spend;
}

type Given = Map<string, string[]>;

const MODERN_COLOR = /(lab|lch|color|color-mix)\(|\(\s*from\b/i;
const UNSET = /^(inherit|unset|revert)$/i;

function variablesOf(given: Given, parent: Inherited, spend: Spend): Inherited['variables'] {
  const pending = new Map(
    [...given].filter(([name, [value = '']]) => name.startsWith('--') && !UNSET.test(value)),
  );
  if (pending.size === 0) return parent.variables;
  spend(parent.variables.size);
  const variables = new Map(parent.variables);
  function lookUp(name: string): string | undefined {
    const [value] = pending.get(name) ?? [];
    if (value !== undefined) {
      pending.delete(name);
      // A variable that leads back to itself finds nothing.
      variables.delete(name);
      if (value !== 'initial') variables.set(name, withVariables(value, lookUp, spend));
    }
    return variables.get(name);
  }
  for (const name of pending.keys()) lookUp(name);
  return variables;
}

function schemeOf(allowed: string | undefined, parent: Scheme, preferred: Scheme): Scheme {
  if (!allowed || UNSET.test(allowed)) return parent;
  if (allowed.includes(preferred)) return preferred;
  return allowed.includes('dark') ? 'dark' : 'light';
}

/** @param given For each property, its values, the strongest first. */
export function computeStyle(
  given: Given,
  parent: Inherited,
  context: StyleContext,
): ComputedStyle {
  const { report, spend } = context;
  const variables = variablesOf(given, parent, spend);
  let hasModernColor = false;

  function substituted(value: string): string | undefined {
    const result = withVariables(value, (name) => variables.get(name), spend);
    if (result === undefined)
      report('uses a CSS variable that it does not define; give it a value in the file');
    return result;
  }

  function workOut(property: string, colors: Colors): string | undefined {
    for (const written of given.get(property) ?? []) {
      const value = substituted(written);
      if (value === undefined) return;
      if (property === 'filter' || property === 'background') return withHexColors(value, colors);
      if (!COLOR_PROPERTIES.has(property)) return withoutCalc(value);
      const color = plainColor(value, colors);
      if (color) {
        hasModernColor ||= MODERN_COLOR.test(value);
        return color;
      }
      if (value) report(`has a ${property} that is not understood; write it as a hex colour`);
      // A weaker value stands in for a wrong one, unless that came from a variable.
      if (value !== written) return;
    }
  }

  const scheme = schemeOf(workOut('color-scheme', parent), parent.scheme, context.scheme);
  const color = workOut('color', { ...parent, scheme });
  const currentColor = color?.startsWith('#') ? color : parent.currentColor;
  const inherited = { variables, scheme, currentColor };
  const values: ComputedStyle['values'] = new Map();
  for (const property of given.keys()) {
    if (property.startsWith('--')) continue;
    values.set(property, property === 'color' ? currentColor : workOut(property, inherited));
  }
  return { values, inherited, hasModernColor };
}
