import { parse as parseToml, TomlError } from 'smol-toml';
import { parse as parseYaml, YAMLParseError } from 'yaml';
import { type Fields, isFields } from '../table/fields.js';
import { jsonData } from '../table/json.js';

export interface Document {
  fields: Fields;
  body: string;
}

const OPENING = /^\s*?(?<=^|\n)(---|\+\+\+)[ \t]*([a-z]*)[ \t]*\n/;

/** Hugo's JSON has no fence: it ends at a brace that starts a line, or with its only line. */
const BARE_JSON = /^\s*(\{\s*"(?:[^\n]*\}|.*?\n\}))[ \t]*(?:\n|$)/s;

export const hasFrontMatter = (text: string): boolean => OPENING.test(text);

/** Every value stays the text that was typed, so that the title 1.10 is not the number 1.1. */
export function readYaml(text: string): unknown {
  const lenient = { uniqueKeys: false, merge: true, logLevel: 'error' } as const;
  return parseYaml(text, { schema: 'failsafe', customTags: ['null'], ...lenient });
}

/** With dates as they were typed, in their own time zone. */
const readToml = (text: string): unknown => JSON.parse(JSON.stringify(parseToml(text)));

function readJson(text: string): unknown {
  const data = jsonData(text);
  if (data === undefined) throw new Error('it is not JSON');
  return data;
}

const READERS = new Map([
  ['yaml', readYaml],
  ['yml', readYaml],
  ['toml', readToml],
  ['json', readJson],
]);

/** A parser's first line says what is wrong; the rest quotes the file. */
function complaint(error: unknown, linesAbove: number): string {
  const [reason = ''] = (error as Error).message.split(/ at line \d+|\n/);
  if (error instanceof TomlError) return `line ${linesAbove + error.line}: ${reason}`;
  if (!(error instanceof YAMLParseError)) return reason;
  const advice =
    error.code === 'BLOCK_AS_IMPLICIT_KEY' ? '; put text that has a ": " in quotes' : '';
  return `line ${linesAbove + (error.linePos?.[0].line ?? 1)}: ${reason}${advice}`;
}

function fieldsOf(source: string, language: string, linesAbove: number): Fields {
  const read = READERS.get(language);
  if (!read) throw new Error(`its front matter is ${language}, and not YAML, TOML or JSON`);
  try {
    const data = read(source);
    return isFields(data) ? data : {};
  } catch (cause) {
    throw new Error(`its front matter cannot be read: ${complaint(cause, linesAbove)}`, { cause });
  }
}

/** Splits a Markdown file. Without front matter it has no fields; broken front matter throws. */
export function splitDocument(text: string): Document {
  const json = BARE_JSON.exec(text);
  if (json) return { fields: fieldsOf(json[1] ?? '', 'json', 0), body: text.slice(json[0].length) };

  const [opening, fence, language] = OPENING.exec(text) ?? [];
  if (!opening) return { fields: {}, body: text };
  const rest = text.slice(opening.length);
  const isToml = fence === '+++';
  const closing = (isToml ? /^\+\+\+[ \t]*$/m : /^(-{3,}|\.\.\.)[ \t]*$/m).exec(rest);
  if (!closing) throw new Error(`its front matter has no closing ${fence}`);
  const source = rest.slice(0, closing.index);
  const linesAbove = opening.split('\n').length - 1;
  return {
    fields: fieldsOf(source, language || (isToml ? 'toml' : 'yaml'), linesAbove),
    body: rest.slice(closing.index + closing[0].length),
  };
}
