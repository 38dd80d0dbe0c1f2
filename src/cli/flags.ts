import { type Command, Option } from 'commander';
import { kebabCase, readOptionText, writeOptionText } from '../core/option-text.js';
import type { Declaration, Described } from '../core/options.js';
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

function rangeOf({ type, choices = [], min, max }: Declaration): string {
  if (type === 'number') return `${min} to ${max}`;
  return (type === 'color' ? [...choices, 'a CSS colour'] : choices).join(', ');
}

function helpOf(option: Described): string {
  const initial = writeOptionText(option.default ?? '', option.type === 'hue' ? '-' : ',');
  const notes = [rangeOf(option), initial && `default ${initial}`].filter(Boolean);
  return notes.length > 0 ? `${option.help} (${notes.join('; ')})` : option.help;
}

export function readFlag(name: string, declaration: Declaration, text: string): unknown {
  const value = readOptionText(declaration, text);
  if (value !== undefined) return value;
  throw new Error(`${name} must be ${declaration.allowed}, not ${quote(text)}`);
}

/** Collects the values of a flag that may be given more than once. */
export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function flagOf(name: string, option: Described): Option {
  const flag = `--${kebabCase(name)}`;
  if (option.type === 'flag') return new Option(flag, option.help);
  const usage = `${flag} <${PLACEHOLDERS[option.type]}>`;
  return new Option(usage, helpOf(option)).argParser((text) => readFlag(flag, option, text));
}

/**
 * A flag for each option, under its group's heading in the help.
 * @param usualGroup The heading of those that name none.
 */
export function addFlags(
  command: Command,
  options: Record<string, Described>,
  usualGroup = 'Options',
): void {
  for (const [name, option] of Object.entries(options)) {
    command.addOption(flagOf(name, option).helpGroup(`${option.group ?? usualGroup}:`));
  }
}
