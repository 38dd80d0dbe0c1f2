import { kebabCase, writeOptionText } from '../../../core/option-text.js';

/** Options as the attributes of `<orb-avatar>`. */
export function attributesOf(options: [string, unknown][]): [name: string, text: string][] {
  return options.map(([name, value]) => [
    name === 'style' ? 'avatar-style' : kebabCase(name),
    value === true ? '' : writeOptionText(value),
  ]);
}
