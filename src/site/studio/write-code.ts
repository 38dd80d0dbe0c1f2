// Options as code for people to copy. A user's text stays text in each language.
import { kebabCase, writeOptionText } from '../../core/option-text.js';
import { quoteScript } from '../escape.js';

export function scriptValue(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(scriptValue).join(', ')}]`;
  if (typeof value === 'object' && value) {
    return `{ ${Object.entries(value)
      .map(([key, item]) => `${key}: ${scriptValue(item)}`)
      .join(', ')} }`;
  }
  return typeof value === 'string' ? quoteScript(value) : `${value}`;
}

export function objectLiteral(options: [string, unknown][]): string {
  return `{\n${options.map(([name, value]) => `  ${name}: ${scriptValue(value)},\n`).join('')}}`;
}

function shellWord(value: unknown): string {
  const text = writeOptionText(value);
  return /^[\w.]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

export function commandLine(command: string, options: [string, unknown][], id?: string): string {
  const flags = options.map(([name, value]) =>
    value === true ? `--${kebabCase(name)}` : `--${kebabCase(name)} ${shellWord(value)}`,
  );
  // After `--`, an id that starts with a dash is not taken for a flag.
  const last = id === undefined ? [] : [`${id.startsWith('-') ? '-- ' : ''}${shellWord(id)}`];
  return [`npx orbfield ${command}`, ...flags, ...last].join(' \\\n  ');
}

export function jsxProps(options: [string, unknown][]): string[] {
  return options.map(([name, value]) => {
    const isPlainText = typeof value === 'string' && /^[\w#.-]*$/.test(value);
    return `${name}=${isPlainText ? `"${value}"` : `{${scriptValue(value)}}`}`;
  });
}
