// Options as code for people to copy. A user's text stays text in each language.
import { kebabCase } from '../../core/option-text.js';
import { quoteScript } from '../escape.js';

export function scriptValue(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(scriptValue).join(', ')}]`;
  return typeof value === 'string' ? quoteScript(value) : `${value}`;
}

export function objectLiteral(options: [string, unknown][]): string {
  return `{\n${options.map(([name, value]) => `  ${name}: ${scriptValue(value)},\n`).join('')}}`;
}

function shellWord(value: unknown): string {
  const text = [value].flat().join(', ');
  return /^[\w.]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

export function commandLine(command: string, options: [string, unknown][]): string {
  const flags = options.map(([name, value]) => `--${kebabCase(name)} ${shellWord(value)}`);
  return [`npx orbfield ${command}`, ...flags].join(' \\\n  ');
}
