import { stripVTControlCharacters } from 'node:util';

export interface Columns {
  required: string;
  optional: string[];
  /** A file may also be the required column alone, one value to a line, with no header. */
  isListAllowed?: boolean;
}

/** The known columns that are not blank, by their names in lower case. */
export interface Row {
  line: number;
  cells: Record<string, string>;
}

export interface BadRow {
  line: number;
  problem: string;
}

export type Table = (Row | BadRow)[];

export const MAX_ROWS = 100_000;

export function addRow(table: Table, row: Row | BadRow): void {
  if (table.push(row) > MAX_ROWS) throw new Error('it has more than 100,000 rows');
}

/** A column's name as people vary it: in any case, padded, or with a stray mark beside it. */
export function columnName(heading: string): string {
  return heading.replace(/^[^\p{L}\p{N}]+|[^\p{L}\p{N}]+$/gu, '').toLowerCase();
}

export function toRow(line: number, entries: [string, string][], columns: Columns): Row | BadRow {
  const known = [columns.required, ...columns.optional];
  const filled = entries
    .map(([name, value]) => [name, stripVTControlCharacters(value).trim()] as const)
    .filter(([name, value]) => known.includes(name) && value !== '');
  const cells = Object.fromEntries(filled);
  if (columns.required in cells) return { line, cells };
  return { line, problem: `it has no ${columns.required}` };
}
