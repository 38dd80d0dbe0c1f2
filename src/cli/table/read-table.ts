import { readCsv } from './csv.js';
import { decodeText, withoutFence } from './decode.js';
import { readJson } from './json.js';
import { addRow, type Columns, columnName, type Table, toRow } from './table.js';

export interface TableFile {
  bytes: Uint8Array;
  name: string;
  encoding?: string;
}

/** By content, because files are misnamed; a CSV's title row may well start with a bracket. */
function isJson(text: string, name: string): boolean {
  const start = /^\s*(\[\s*[{"\]]|\{\s*["}])/;
  return start.test(text) || (/\.(nd)?json[lc]?$/i.test(name) && /^\s*[[{/]/.test(text));
}

function readList(text: string, columns: Columns): Table {
  const table: Table = [];
  for (const [index, value] of text.split('\n').entries()) {
    if (value.trim() !== '') addRow(table, toRow(index + 1, [[columns.required, value]], columns));
  }
  return table;
}

function readerFor(text: string, name: string, columns: Columns): typeof readCsv {
  if (isJson(text, name)) return readJson;
  if (!columns.isListAllowed) return readCsv;
  const headings =
    /^\s*(.*)/
      .exec(text)?.[1]
      ?.split(/[,;\t|]/)
      .map(columnName) ?? [];
  const isSheet = /\.[ct]sv$/i.test(name) && (/[,;\t|]/.test(text) || /^"?id"?\s*$/im.test(text));
  return isSheet || headings.includes(columns.required) ? readCsv : readList;
}

/** Throws for a file that cannot be read at all. A bad row is in the table, with its problem. */
export function readTable(file: TableFile, columns: Columns): { table: Table; warning?: string } {
  const { text: whole, warning } = decodeText(file.bytes, file.encoding);
  const text = withoutFence(whole);
  if (text.trim() === '') throw new Error('it is empty');
  const table = readerFor(text, file.name, columns)(text, columns);
  if (table.length === 0) throw new Error('it has no rows');
  return { table, warning };
}
