import { type Columns, toRow } from './columns.js';
import { columnName } from './fields.js';
import { addRow, type Table } from './table.js';

/** Words that head a column of ids, and that are hardly ever somebody's id. */
const HEADING =
  /^(e[-_ ]?mails?([-_ ]address(es)?)?|(user|full|display)?[-_ ]?names?|ids|[ug]uids?|(user|member|customer|account|author)[-_ ]?ids?|identifiers?)$/;

/** Words that may be either. */
const HEADING_OR_ID = /^(mail|address|users?|login|handle|account|members?|author|key|seed)$/;

/** An address, a number, a hash or a UUID: what no heading looks like. */
const PLAINLY_AN_ID = /^"?([^\s@]+@[^\s@]+|\d+|[\da-f-]{16,})"?$/i;

/** What may stand above a sheet's header: a title, a comment, or Excel's `sep=`. */
const CAPTION = /^(#|"?sep=)|\S \S/;

function isHeading(line: string): boolean {
  const isWords = /^"?[a-z]+([-_ ][a-z]+)*:?"?$/i.test(line);
  return isWords && [HEADING, HEADING_OR_ID].some((words) => words.test(columnName(line)));
}

export interface LoneHeading {
  text: string;
  /** If not, it may as well be the first id, and is drawn as one. */
  isCertain: boolean;
}

/** The first line of a list, if it looks like the name of the column. */
export function loneHeading(text: string, isSheet: boolean): LoneHeading | undefined {
  const lines = text
    .split('\n')
    .map((line) => (isSheet ? line.replace(/(?<![,;\t])[,;\t]+$/, '') : line).trim())
    .filter(Boolean);
  const hasCaption = isSheet && CAPTION.test(lines[0] ?? '');
  const firstId = hasCaption ? lines.findIndex((line) => PLAINLY_AN_ID.test(line)) : -1;
  const start = isHeading(lines[firstId - 1] ?? '') ? firstId - 1 : 0;
  const [first = '', ...others] = lines.slice(start);
  const name = columnName(first);
  const plainIds = others.filter((line) => PLAINLY_AN_ID.test(line));
  const standsOut = plainIds.length > others.length / 2;
  if (start > 0 && !standsOut) return undefined;
  if (!isHeading(first)) {
    // It may be a heading in another language.
    const isOddOneOut = isSheet && standsOut && plainIds.length === others.length;
    return isOddOneOut && /^[\p{L} -]+$/u.test(first)
      ? { text: first, isCertain: false }
      : undefined;
  }
  const isCertain = HEADING.test(name) ? standsOut || isSheet : standsOut && isSheet;
  return { text: first, isCertain };
}

/** One value to a line. */
export function readList(text: string, columns: Columns): Table {
  const table: Table = [];
  for (const [index, value] of text.split('\n').entries()) {
    if (value.trim() === '') continue;
    addRow(table, toRow({ line: index + 1 }, { [columns.required]: value }, columns));
  }
  return table;
}
