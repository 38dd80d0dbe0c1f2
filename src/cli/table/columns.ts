import { stripVTControlCharacters } from 'node:util';
import { quote } from '../problem.js';
import { columnName, type Fields, fieldAt, hasField, isText } from './fields.js';
import type { BadRow, Place, Row } from './table.js';

/** A column that goes by several names, and whose values need more than copying. */
export interface LooseColumn {
  /** In order of preference. */
  headings: string[];
  read(value: unknown, heading: string): string;
}

export interface Columns {
  required: string;
  optional: string[];
  /** A file may also be the required column alone, one value to a line, with no header. */
  isListAllowed?: boolean;
  /** If set, the input may be posts. Those of Ghost's APIs are also a table, and need `'all'`. */
  posts?: 'unmistakable' | 'all';
  loose?: Record<string, LooseColumn>;
  /** The heading that `--column` gives a column. An empty one leaves the column out. */
  chosen?: Record<string, string>;
}

const MAX_LISTED_HEADINGS = 40;

export const namesOf = ({ required, optional }: Columns): string[] => [required, ...optional];

/** @param pairs The values of `--column`, such as `title=Name`. */
export function withChosen(columns: Columns, pairs: string[]): Columns {
  const chosen: Record<string, string> = {};
  for (const pair of pairs) {
    const [, left = '', heading] = /^([^=]*)=(.*)$/s.exec(pair) ?? [];
    const name = left.trim().toLowerCase();
    if (heading === undefined || !namesOf(columns).includes(name)) {
      const form = `one of ${namesOf(columns).join(', ')}, then = and your heading`;
      const example = `as in ${columns.required}=Name`;
      throw new Error(`--column must be ${form}, ${example}; not ${quote(pair)}`);
    }
    if (name in chosen) throw new Error(`--column names "${name}" twice`);
    if (columnName(heading) === '' && (name === columns.required || heading.trim() !== '')) {
      throw new Error(`--column ${quote(pair)} needs a heading with a letter or a digit`);
    }
    chosen[name] = columnName(heading);
  }
  return { ...columns, chosen };
}

/** The headings that a column is read from, in order of preference. */
export function headingsOf({ required, loose, chosen = {} }: Columns, name: string): string[] {
  const heading = chosen[name];
  if (heading !== undefined) return heading === '' ? [] : [heading];
  // After `--column title=Name`, that column is the title, and not the file's name as well.
  return (loose?.[name]?.headings ?? [name]).filter((usual) => usual !== chosen[required]);
}

export const requiredHeading = (columns: Columns): string =>
  columns.chosen?.[columns.required] ?? columns.required;

/** Lists the headings that the input has, and says how to choose among them. */
export function headingAdvice(found: string[], name: string): string {
  const headings = [...new Set(found.map((heading) => heading.trim()).filter(Boolean))];
  if (headings.length === 0) return 'it has no columns';
  const listed = headings.slice(0, MAX_LISTED_HEADINGS).map(quote);
  if (headings.length > listed.length) listed.push('and more');
  return `its columns are ${listed.join(', ')}. Choose one with --column ${name}=HEADING`;
}

export function missingColumn(rows: Fields[], heading: string, name: string): Error {
  const advice = headingAdvice(rows.flatMap(Object.keys), name);
  return new Error(`it has no column ${quote(heading)}; ${advice}`);
}

/** A mistyped heading would otherwise give pictures that lack the column, without a word. */
export function checkChosen(rows: Fields[], { chosen = {} }: Columns): void {
  for (const [name, heading] of Object.entries(chosen)) {
    const isMissing = heading !== '' && !rows.some((fields) => hasField(fields, heading));
    if (isMissing && rows.length > 0) throw missingColumn(rows, heading, name);
  }
}

/** `undefined` if the value is of a kind that the column cannot take. */
function cellOf(fields: Fields, name: string, columns: Columns): string | undefined {
  const read = columns.loose?.[name]?.read;
  for (const heading of headingsOf(columns, name)) {
    const value = fieldAt(fields, heading);
    if (value === undefined) continue;
    if (!read) return isText(value) ? `${value}` : undefined;
    const text = read(value, heading);
    if (text !== '') return text;
  }
  return '';
}

/** @param known What a post's format says of some columns. Only `--column` overrules it. */
export function toRow(
  place: Place,
  fields: Fields,
  columns: Columns,
  known: Fields = {},
): Row | BadRow {
  const cells: Row['cells'] = {};
  for (const name of namesOf(columns)) {
    const isKnown = name in known && columns.chosen?.[name] === undefined;
    const cell = isKnown
      ? cellOf({ [name]: known[name] }, name, { ...columns, chosen: {} })
      : cellOf(fields, name, columns);
    if (cell === undefined) return { ...place, problem: `its ${name} must be text or a number` };
    const text = stripVTControlCharacters(cell).trim();
    if (text !== '') cells[name] = text;
  }
  if (columns.required in cells) return { ...place, cells };
  return { ...place, problem: `it has no ${columns.required}` };
}
