// A spec may have been edited, so its art reaches the markup only through these.
import { choiceOption, reject } from '../core/options.js';

/** A number for the markup, to a tenth unless `steps` divides a unit more finely. */
export function rounded(value: number, steps = 10): number {
  if (!Number.isFinite(value)) reject('art', 'a number', value);
  // Adding zero turns -0, which JSON cannot hold, into 0.
  return Math.round(value * steps) / steps + 0;
}

/** The entry that a spec names. `name` says in an error what the key is. */
export function lookUp<Value>(table: Record<string, Value>, name: string, key: string): Value {
  if (!Object.hasOwn(table, key)) reject(name, choiceOption(...Object.keys(table)).allowed, key);
  return table[key] as Value;
}
