/** Where a row came from, for messages. */
export interface Place {
  /** If the input is a folder. */
  file?: string;
  line?: number;
  /** A slug or a title, since an export may be all on one line. */
  post?: string;
}

export interface Row extends Place {
  /** The known columns that are not blank. */
  cells: Record<string, string>;
  /** The folders that its picture goes in, from the outermost. */
  folders?: string[];
}

export interface BadRow extends Place {
  problem: string;
}

/** What gets no picture, though nothing is wrong with it. */
export interface LeftOut extends Place {
  leftOut: 'draft' | 'untitled';
}

export type Entry = Row | BadRow | LeftOut;
export type Table = Entry[];

export const MAX_ROWS = 100_000;

export function addRow(table: Table, row: Entry): void {
  if (table.push(row) > MAX_ROWS) throw new Error('it has more than 100,000 rows');
}

/** Gives the line of each offset, for offsets that never go back. */
export function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let counted = 0;
  return (offset) => {
    for (; counted < offset; counted++) if (text[counted] === '\n') line++;
    return line;
  };
}
