import { readMarkdownFile } from '../posts/markdown.js';
import { isMarkdownName } from '../posts/paths.js';
import { readPosts } from '../posts/read-posts.js';
import { quote } from '../problem.js';
import type { Columns } from './columns.js';
import { readCsv } from './csv.js';
import { decodeText, withoutFence } from './decode.js';
import { columnName } from './fields.js';
import { readJson } from './json.js';
import { loneHeading, readList } from './list.js';
import type { Table } from './table.js';

export interface TableFile {
  bytes: Uint8Array;
  name: string;
  encoding?: string;
}

export interface Reading {
  table: Table;
  /** What had to be guessed. */
  warning?: string;
}

/** By content, because files are misnamed; a CSV's title row may well start with a bracket. */
function isJson(text: string, name: string): boolean {
  const start = /^\s*(\[\s*[{"\]]|\{\s*["}])/;
  return start.test(text) || (/\.(nd)?json[lc]?$/i.test(name) && /^\s*[[{/]/.test(text));
}

function readListOrCsv(text: string, name: string, columns: Columns): Reading {
  const { required, chosen = {} } = columns;
  const headings =
    /^\s*(.*)/
      .exec(text)?.[1]
      ?.split(/[,;\t|]/)
      .map(columnName) ?? [];
  const isSheet = /\.[ct]sv$/i.test(name);
  const hasHeader =
    Object.values(chosen).some(Boolean) ||
    headings.includes(required) ||
    (isSheet && /^"?id"?\s*$/im.test(text));
  if (hasHeader) return { table: readCsv(text, columns) };

  const heading = loneHeading(text, isSheet);
  if (heading?.isCertain) {
    const table = readCsv(text, { ...columns, chosen: { [required]: columnName(heading.text) } });
    const remedy = `if it is an ${required}, put a line "${required}" above it`;
    return { table, warning: `${quote(heading.text)} is read as a heading; ${remedy}` };
  }
  if (isSheet && /[,;\t|]/.test(text)) return { table: readCsv(text, columns) };
  const table = readList(text, columns);
  if (!heading) return { table };
  const remedy = `if it is a heading, give --column ${required}=${quote(heading.text)}`;
  return { table, warning: `${quote(heading.text)} is read as an ${required}; ${remedy}` };
}

function readRows(text: string, name: string, columns: Columns): Reading {
  if (isJson(text, name)) return { table: readJson(text, columns) };
  if (columns.isListAllowed) return readListOrCsv(text, name, columns);
  return { table: readCsv(text, columns) };
}

/** A Markdown file with no fenced front matter may hold a table. If it does not, it is a post. */
function readTableOrPost(text: string, name: string, columns: Columns): Table {
  // Hugo's JSON is followed by the post's text.
  const isProseAfterJson = /^\s*\{.*\}\s*\n\s*[^\s{]/.test(text);
  try {
    if (!isProseAfterJson) return readRows(text, name, columns).table;
  } catch {
    // What is wrong with it as a post is more to the point.
  }
  return readMarkdownFile(text, name, columns);
}

function readText(text: string, name: string, columns: Columns): Reading {
  if (!columns.posts) return readRows(text, name, columns);
  const posts = readPosts(text, name, columns);
  if (posts) return { table: posts };
  if (isMarkdownName(name)) return { table: readTableOrPost(text, name, columns) };
  return readRows(text, name, columns);
}

/** Throws for a file that cannot be read at all. A bad row is in the table, with its problem. */
export function readTable(file: TableFile, columns: Columns): Reading {
  const decoded = decodeText(file.bytes, file.encoding);
  const text = withoutFence(decoded.text);
  if (text.trim() === '') throw new Error('it is empty');
  const { table, warning } = readText(text, file.name, columns);
  if (table.length === 0) throw new Error('it has no rows');
  const warnings = [decoded.warning, warning].filter(Boolean);
  return { table, warning: warnings.join('. ') || undefined };
}
