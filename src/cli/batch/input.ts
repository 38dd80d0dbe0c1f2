import { readUpTo, reasonOf } from '../../node/read-file.js';
import { STANDARD_STREAM } from '../output.js';
import { readFolder } from '../posts/folder.js';
import { tell } from '../problem.js';
import { type Columns, withChosen } from '../table/columns.js';
import { readTable } from '../table/read-table.js';
import type { Table } from '../table/table.js';
import type { BatchFlags } from './flags.js';

export interface Input {
  /** As messages name it. */
  label: string;
  table: Table;
}

const MAX_INPUT_BYTES = 50_000_000;

const onWarning = (file: string, message: string): void => tell(`${file}: ${message}`);

export async function loadInput(
  { input = STANDARD_STREAM, encoding, column = [] }: BatchFlags,
  usual: Columns,
): Promise<Input> {
  const columns = withChosen(usual, column);
  const isPiped = input === STANDARD_STREAM;
  const label = isPiped ? 'standard input' : input;
  try {
    const mayBeFolder = columns.posts && !isPiped;
    const posts = mayBeFolder && (await readFolder(input, columns, { encoding, onWarning }));
    if (posts) return { label, table: posts };
    const bytes = await readUpTo(isPiped ? process.stdin : input, MAX_INPUT_BYTES);
    const { table, warning } = readTable({ bytes, name: input, encoding }, columns);
    if (warning) onWarning(label, warning);
    return { label, table };
  } catch (cause) {
    throw new Error(`${label} cannot be read: ${reasonOf(cause)}`, { cause });
  }
}
