import { allOptions } from '../../avatar/all-options.js';
import { impliedStyle } from '../../avatar/implied-style.js';
import type { AvatarStyleName } from '../../avatar/styles/registry.js';
import { isMissing } from '../../core/options.js';
import { warnOnce } from '../../core/warn.js';

/** People write these on any picture, without meaning an identicon. */
const HTML_SIDES = ['width', 'height'];

/**
 * The style of a component that names none. A component may carry options for styles that it does
 * not show, so those that disagree warn once and leave the default.
 */
export function componentStyle(
  optionValue: (name: string) => unknown,
): AvatarStyleName | undefined {
  const entries = Object.entries(allOptions)
    .filter(([name]) => !HTML_SIDES.includes(name))
    .map(([name, option]) => {
      const value = optionValue(name);
      return [name, isMissing(value) ? undefined : option.read(value)];
    });
  try {
    return impliedStyle(Object.fromEntries(entries));
  } catch (error) {
    warnOnce('an avatar has the default style', (error as Error).message.replace('orbfield: ', ''));
    return undefined;
  }
}
