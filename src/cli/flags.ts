import { type Command, Option } from 'commander';
import { readAvatarText } from '../avatar/option-text.js';
import { kebabCase } from '../core/option-text.js';
import type { Declaration } from '../core/options.js';
import { quote } from './problem.js';

const PLACEHOLDERS: Record<Declaration['type'], string> = {
  number: 'number',
  choice: 'name',
  color: 'color',
  colors: 'colors',
  hue: 'hue',
  text: 'text',
  elements: 'selector',
  flag: '',
  list: 'list',
  weights: 'weights',
};

function helpOf(about: string, { type, choices, min, max, default: initial }: Declaration): string {
  const notes = [
    type === 'choice' && choices?.join(', '),
    type === 'number' && `${min} to ${max}`,
    typeof initial !== 'object' && initial !== undefined && initial !== '' && `default ${initial}`,
  ].filter(Boolean);
  return notes.length > 0 ? `${about} (${notes.join('; ')})` : about;
}

export function readFlag(name: string, declaration: Declaration, text: string): unknown {
  const value = readAvatarText(declaration, text);
  if (value !== undefined) return value;
  throw new Error(`${name} must be ${declaration.allowed}, not ${quote(text)}`);
}

export function flagOf(name: string, declaration: Declaration, about: string): Option {
  const flag = `--${kebabCase(name)}`;
  if (declaration.type === 'flag') return new Option(flag, about);
  const option = new Option(
    `${flag} <${PLACEHOLDERS[declaration.type]}>`,
    helpOf(about, declaration),
  );
  return option.argParser((text) => readFlag(flag, declaration, text));
}

/** One flag for each of the library's options that `about` describes, under a heading in the help. */
export function addFlags<Name extends string>(
  command: Command,
  heading: string,
  declarations: Partial<Record<NoInfer<Name>, Declaration>>,
  about: Record<Name, string>,
): void {
  command.optionsGroup(heading);
  for (const name of Object.keys(about) as Name[]) {
    command.addOption(flagOf(name, declarations[name] as Declaration, about[name]));
  }
}

export const PALETTE_HELP = {
  hue: 'a hue from 0 to 360, or a range such as 160-220',
  colors: '1 to 8 CSS colours, such as "#5b21f5, hotpink, gold"',
  theme: 'light or dark page colours',
};
