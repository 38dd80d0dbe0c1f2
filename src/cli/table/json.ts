import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import {
  addRow,
  type BadRow,
  type Columns,
  columnName,
  type Row,
  type Table,
  toRow,
} from './table.js';

/** The tree of a JSON text, which may have comments and trailing commas; or its first mistake. */
function parseJson(text: string): Node | ParseError {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  return errors[0] ?? (tree as Node);
}

function describe({ error }: ParseError): string {
  return printParseErrorCode(error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
}

/** Gives the line of each offset, for offsets that never go back. */
function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let counted = 0;
  return (offset) => {
    for (; counted < offset; counted++) if (text[counted] === '\n') line++;
    return line;
  };
}

function properties(object: Node): [name: string, value: Node][] {
  return (object.children ?? []).map(({ children: [key, value] = [] }) => [
    columnName(key?.value),
    value as Node,
  ]);
}

/** A string or a number as text. A long id would lose digits on its way through a number. */
function textOf({ type, value, offset, length }: Node, source: string): string {
  const isLong = type === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;
  return isLong ? source.slice(offset, offset + length) : `${value}`;
}

function rowOf(node: Node, line: number, source: string, columns: Columns): Row | BadRow {
  if (node.type === 'string' || (node.type === 'number' && columns.isListAllowed)) {
    return toRow(line, [[columns.required, textOf(node, source)]], columns);
  }
  if (node.type !== 'object') return { line, problem: 'it is not an object' };
  const entries: [string, string][] = [];
  for (const [name, value] of properties(node)) {
    const isKnown = name === columns.required || columns.optional.includes(name);
    if (!isKnown || value.type === 'null') continue;
    if (value.type !== 'string' && value.type !== 'number') {
      return { line, problem: `its ${name} must be text or a number` };
    }
    entries.push([name, textOf(value, source)]);
  }
  return toRow(line, entries, columns);
}

/** The rows of a list, of one object, or of an object that holds one list, such as `{ posts: […] }`. */
function itemsOf(tree: Node, columns: Columns): Node[] {
  if (tree.type === 'array') return tree.children ?? [];
  const members = properties(tree);
  const isListOfRows = ({ type, children = [] }: Node): boolean =>
    type === 'array' &&
    children.some(
      (item) =>
        item.type === 'object' && properties(item).some(([name]) => name === columns.required),
    );
  const lists = members.filter(([, value]) => isListOfRows(value));
  if (lists.length > 1) throw new Error('it holds more than one list of rows');
  return lists[0]?.[1].children ?? [tree];
}

/** One object to a line. */
function readJsonLines(lines: string[], columns: Columns): Table {
  const table: Table = [];
  for (const [index, source] of lines.entries()) {
    if (source.trim() === '') continue;
    const line = index + 1;
    const parsed = parseJson(source);
    if ('error' in parsed) addRow(table, { line, problem: `it is not JSON: ${describe(parsed)}` });
    else addRow(table, rowOf(parsed, line, source, columns));
  }
  return table;
}

export function readJson(text: string, columns: Columns): Table {
  const parsed = parseJson(text);
  const lineAt = lineCounter(text);
  if ('error' in parsed) {
    if (/^\s*\{[^\n]*\}[ \t]*\n/.test(text)) return readJsonLines(text.split('\n'), columns);
    throw new Error(`line ${lineAt(parsed.offset)} is not JSON: ${describe(parsed)}`);
  }
  const table: Table = [];
  for (const item of itemsOf(parsed, columns)) {
    addRow(table, rowOf(item, lineAt(item.offset), text, columns));
  }
  return table;
}
