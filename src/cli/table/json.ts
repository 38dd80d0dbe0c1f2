import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { type Columns, checkChosen, missingColumn, requiredHeading, toRow } from './columns.js';
import { type Fields, hasField, isFields } from './fields.js';
import { addRow, type BadRow, lineCounter, type Table } from './table.js';

type Item = { line: number; value: unknown } | BadRow;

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

function properties(object: Node): [name: string, value: Node][] {
  return (object.children ?? []).map(({ children: [key, value] = [] }) => [
    key?.value,
    value as Node,
  ]);
}

function dataOf(node: Node, source: string): unknown {
  const { type, value, offset, length, children = [] } = node;
  if (type === 'array') return children.map((child) => dataOf(child, source));
  if (type === 'object') {
    return Object.fromEntries(properties(node).map(([key, child]) => [key, dataOf(child, source)]));
  }
  // A long id would lose digits on its way through a number.
  const isLong = type === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;
  return isLong ? source.slice(offset, offset + length) : value;
}

/** `undefined` if the text is not JSON. */
export function jsonData(text: string): unknown {
  const parsed = parseJson(text);
  return 'error' in parsed ? undefined : dataOf(parsed, text);
}

/** The rows of a list, of one object, or of an object that holds one list, such as `{ posts: […] }`. */
function rowNodes(tree: Node, source: string, heading: string): Node[] {
  if (tree.type === 'array') return tree.children ?? [];
  const isRow = (node: Node): boolean =>
    node.type === 'object' && hasField(dataOf(node, source) as Fields, heading);
  const lists = properties(tree)
    .map(([, { type, children = [] }]) => (type === 'array' ? children : []))
    .filter((list) => list.some(({ type }) => type === 'object'));
  const [rows, ...others] = lists.filter((list) => list.some(isRow));
  if (others.length > 0) throw new Error('it holds more than one list of rows');
  // Where the heading is nowhere, a list's columns are the ones to tell the user of.
  return rows ?? (isRow(tree) ? undefined : lists[0]) ?? [tree];
}

/** One object to a line. */
function lineItems(text: string): Item[] {
  return text.split('\n').flatMap((source, index): Item[] => {
    if (source.trim() === '') return [];
    const line = index + 1;
    const parsed = parseJson(source);
    if ('error' in parsed) return [{ line, problem: `it is not JSON: ${describe(parsed)}` }];
    return [{ line, value: dataOf(parsed, source) }];
  });
}

function itemsOf(text: string, heading: string): Item[] {
  const parsed = parseJson(text);
  const lineAt = lineCounter(text);
  if ('error' in parsed) {
    if (/^\s*\{[^\n]*\}[ \t]*\n/.test(text)) return lineItems(text);
    throw new Error(`line ${lineAt(parsed.offset)} is not JSON: ${describe(parsed)}`);
  }
  return rowNodes(parsed, text, heading).map((node) => ({
    line: lineAt(node.offset),
    value: dataOf(node, text),
  }));
}

export function readJson(text: string, columns: Columns): Table {
  const heading = requiredHeading(columns);
  const table: Table = [];
  const rows: Fields[] = [];
  for (const item of itemsOf(text, heading)) {
    if ('problem' in item) {
      addRow(table, item);
      continue;
    }
    const { line, value } = item;
    const isAlone =
      typeof value === 'string' || (typeof value === 'number' && columns.isListAllowed);
    const fields = isAlone ? { [columns.required]: value } : value;
    if (isFields(fields)) {
      rows.push(fields);
      addRow(table, toRow({ line }, fields, columns));
    } else addRow(table, { line, problem: 'it is not an object' });
  }
  if (rows.length > 0 && !rows.some((fields) => hasField(fields, heading))) {
    throw missingColumn(rows, heading, columns.required);
  }
  checkChosen(rows, columns);
  return table;
}
