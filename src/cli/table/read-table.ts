import { readCsv } from './csv.js';
import { decodeText } from './decode.js';
import { readJson } from './json.js';
import type { Columns, Table } from './table.js';

export interface TableFile {
  bytes: Uint8Array;
  name: string;
  encoding?: string;
}

/** Comes along when a table is copied out of Markdown. Its line stays, so that the numbers hold. */
const CODE_FENCE = /^```\w*(?=\n)|(?<=\n)```\s*$/g;

/** By content, because files are misnamed; a CSV's title row may well start with a bracket. */
function isJson(text: string, name: string): boolean {
  const start = /^\s*(\[\s*[{"\]]|\{\s*["}])/;
  return start.test(text) || (/\.(nd)?json[lc]?$/i.test(name) && /^\s*[[{/]/.test(text));
}

/** Throws for a file that cannot be read at all. A bad row is in the table, with its problem. */
export function readTable(file: TableFile, columns: Columns): { table: Table; warning?: string } {
  const { text: whole, warning } = decodeText(file.bytes, file.encoding);
  const text = whole.replace(CODE_FENCE, '');
  if (text.trim() === '') throw new Error('it is empty');
  const table = isJson(text, file.name) ? readJson(text, columns) : readCsv(text, columns);
  if (table.length === 0) throw new Error('it has no rows');
  return { table, warning };
}
