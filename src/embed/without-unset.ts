import { isMissing } from '../core/options.js';
import type { Nullable } from './option-types.js';

/** A component's props, without those that are `null` or `undefined`. */
export function withoutUnset<Props extends object>(props: Nullable<Props>): Props {
  const entries = Object.entries(props).filter(([, value]) => !isMissing(value));
  return Object.fromEntries(entries) as Props;
}
