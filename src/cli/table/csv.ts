import { parse } from 'csv-parse/sync';
import { quote } from '../problem.js';
import {
  type Columns,
  checkChosen,
  headingAdvice,
  headingsOf,
  namesOf,
  requiredHeading,
  toRow,
} from './columns.js';
import { columnName } from './fields.js';
import { addRow, type Table } from './table.js';

const DELIMITERS = [',', ';', '\t', '|'];

/** For a table of one column, whose commas a spreadsheet that uses semicolons leaves unquoted. */
const NO_DELIMITER = '\0';

/** A title and notes may stand above the header, in this many lines. */
const MAX_HEADER_LINE = 30;

/** A quoted cell may run over this many lines; beyond them its quote counts as never closed. */
const MAX_RECORD_LINES = 100;

interface Header {
  index: number;
  delimiter: string;
  names: string[];
}

/** The cells of one record, or the code of csv-parse's complaint about it. */
function parseRecord(text: string, delimiter: string, isLenient = false): string[] | string {
  if (!text.includes('"')) return text.split(delimiter);
  try {
    // Trimming would eat a tab that is the delimiter.
    const options = { delimiter, trim: delimiter !== '\t', relax_quotes: isLenient };
    return parse(text, { ...options, record_delimiter: '\n' })[0] ?? [];
  } catch (error) {
    return (error as { code: string }).code;
  }
}

/**
 * The record that starts on a line, and how many lines it takes. Records are parsed one at a time,
 * so that a stray quote spoils its own row and not the rest of the file.
 */
function recordAt(
  lines: string[],
  index: number,
  delimiter: string,
): { cells?: string[]; length: number } {
  let text = '';
  for (const [offset, line] of lines.slice(index, index + MAX_RECORD_LINES).entries()) {
    text = offset === 0 ? line : `${text}\n${line}`;
    if (offset > 0 && !line.includes('"')) continue;
    const parsed = parseRecord(text, delimiter);
    if (typeof parsed !== 'string') return { cells: parsed, length: offset + 1 };
    if (parsed !== 'CSV_QUOTE_NOT_CLOSED') break;
  }
  // Typed by hand, a cell may have a quote inside it, as in: 5" disks.
  const lenient = parseRecord(lines[index] as string, delimiter, true);
  return { cells: typeof lenient === 'string' ? undefined : lenient, length: 1 };
}

function cellsOfLine(line: string, delimiter: string): string[] {
  const cells = parseRecord(line, delimiter, true);
  return typeof cells === 'string' ? [] : cells;
}

function noHeader(lines: string[], columns: Columns): Error {
  const filled = lines.slice(0, MAX_HEADER_LINE).filter((line) => line.trim() !== '');
  const splits = DELIMITERS.map((delimiter) => filled.map((line) => cellsOfLine(line, delimiter)));
  const countOf = (cells: string[]): number => cells.filter((cell) => cell.trim() !== '').length;
  // A header is the first line that is as wide as the last, which skips a title above it.
  const guesses = splits.map(
    (rows) => rows.find((cells) => countOf(cells) >= countOf(rows.at(-1) ?? [])) ?? [],
  );
  const widest = guesses.reduce((best, cells) => (countOf(cells) > countOf(best) ? cells : best));
  const advice = headingAdvice(widest, columns.required);
  return new Error(
    `it has no header with the column ${quote(requiredHeading(columns))}; ${advice}`,
  );
}

/** The first line with the most known columns, under any delimiter. */
function findHeader(lines: string[], columns: Columns): Header {
  const known = namesOf(columns).flatMap((name) => headingsOf(columns, name).slice(0, 1));
  let best: (Header & { score: number }) | undefined;
  for (const [index, line] of lines.slice(0, MAX_HEADER_LINE).entries()) {
    for (const delimiter of DELIMITERS) {
      const names = cellsOfLine(line, delimiter).map(columnName);
      if (!names.includes(requiredHeading(columns))) continue;
      const hasDelimiter = names.length > 1;
      const count = known.filter((name) => names.includes(name)).length;
      // Between equals, a line that the delimiter splits beats one that it does not.
      const score = count + (hasDelimiter && best?.index === index ? 0.5 : 0);
      if (best && score <= best.score) continue;
      best = { index, names, score, delimiter: hasDelimiter ? delimiter : NO_DELIMITER };
    }
  }
  if (!best) throw noHeader(lines, columns);
  const { names, index } = best;
  const twice = known.find((name) => names.indexOf(name) !== names.lastIndexOf(name));
  if (twice) throw new Error(`its header, on line ${index + 1}, has two "${twice}" columns`);
  return best;
}

export function readCsv(text: string, columns: Columns): Table {
  const lines = text.split('\n');
  const { names, delimiter, index: headerIndex } = findHeader(lines, columns);
  const headings = cellsOfLine(lines[headerIndex] as string, delimiter);
  checkChosen([Object.fromEntries(headings.map((heading) => [heading, '']))], columns);
  const width = names.findLastIndex((name) => name !== '') + 1;
  const table: Table = [];

  for (let index = headerIndex + 1; index < lines.length; ) {
    const line = index + 1;
    const { cells, length } = recordAt(lines, index, delimiter);
    index += length;
    if (!cells) {
      addRow(table, { line, problem: 'a quoted cell does not end with its closing quote' });
      continue;
    }
    const filled = cells.findLastIndex((cell) => cell.trim() !== '') + 1;
    const repeatsHeader =
      width > 1 && names.every((name, column) => columnName(cells[column] ?? '') === name);
    if (filled === 0 || repeatsHeader) continue;
    if (filled > names.length) {
      const advice = `put text that has a ${JSON.stringify(delimiter)} in quotes`;
      addRow(table, { line, problem: `it has ${filled} cells for ${width} columns; ${advice}` });
      continue;
    }
    const fields = Object.fromEntries(cells.map((cell, column) => [names[column] ?? '', cell]));
    addRow(table, toRow({ line }, fields, columns));
  }
  return table;
}
