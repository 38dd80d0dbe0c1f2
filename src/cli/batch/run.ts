import { join } from 'node:path';
import type { Command } from 'commander';
import { messageOf } from '../../core/message.js';
import type { ImageFormat } from '../../node/formats.js';
import { readUpTo, reasonOf } from '../../node/read-file.js';
import { makeFolder, STANDARD_STREAM, writeWhole } from '../output.js';
import { quote, tell } from '../problem.js';
import { readTable } from '../table/read-table.js';
import type { Columns, Row, Table } from '../table/table.js';
import type { JobKind, JobOptions } from './job.js';
import { type FileName, fileNames, type NameRequest } from './names.js';
import { type Lane, openLanes } from './pool.js';
import { showProgress } from './progress.js';

export interface BatchFlags {
  input?: string;
  outDir?: string;
  encoding?: string;
}

interface Places extends BatchFlags {
  input: string;
  outDir: string;
}

export interface Batch extends Places {
  kind: JobKind;
  columns: Columns;
  /** What a row's cells ask for: a file's name, and options of its own. */
  jobOf(cells: Row['cells']): NameRequest & { options: JobOptions };
  /** The options of every picture. */
  shared: JobOptions & { format?: ImageFormat };
}

const MAX_INPUT_BYTES = 50_000_000;

export function addBatchFlags(command: Command, input: string): void {
  command
    .optionsGroup('Many at once:')
    .option('-i, --input <file>', `${input}, or - for standard input`)
    .option('-d, --out-dir <folder>', 'where the files go')
    .option('--encoding <name>', 'of an input that is not Unicode or Windows-1252');
}

/**
 * Where a batch is read and written; `undefined` if the flags ask for one picture.
 * @param single What the user gave that belongs to one picture alone, if anything.
 */
export function checkBatchFlags(
  { input, outDir, encoding, out }: BatchFlags & { out?: string },
  single: string | false,
): Places | undefined {
  if (input === undefined) {
    if (outDir === undefined && encoding === undefined) return undefined;
    throw new Error('--out-dir and --encoding go with --input; for one picture, give --out');
  }
  if (single) throw new Error(`give either ${single} or --input, not both`);
  if (out !== undefined || !outDir) throw new Error('--input needs an --out-dir, and no --out');
  return { input, outDir, encoding };
}

async function loadTable({ input, encoding, columns }: Batch, label: string): Promise<Table> {
  try {
    const source = input === STANDARD_STREAM ? process.stdin : input;
    const bytes = await readUpTo(source, MAX_INPUT_BYTES);
    const { table, warning } = readTable({ bytes, name: input, encoding }, columns);
    if (warning) tell(`${label}: ${warning}`);
    return table;
  } catch (cause) {
    throw new Error(`${label} cannot be read: ${reasonOf(cause)}`, { cause });
  }
}

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Writes a file for each sound row, reports the others by line, and sets the exit code. */
export async function runBatch(batch: Batch): Promise<void> {
  const { input, outDir, kind, shared, jobOf } = batch;
  const label = input === STANDARD_STREAM ? 'standard input' : input;
  const table = await loadTable(batch, label);
  const rows = table.filter((row) => 'cells' in row);
  const names = fileNames(
    rows.map(({ cells }) => jobOf(cells)),
    shared.format ?? 'png',
    kind,
  );
  makeFolder(outDir);

  const progress = showProgress(rows.length);
  const report = (line: number, message: string): void =>
    progress.tell(`${label}, line ${line}: ${message}`);
  for (const row of table) if ('problem' in row) report(row.line, `skipped: ${row.problem}`);

  let written = 0;
  async function write(lane: Lane, { line, cells }: Row, target: FileName): Promise<void> {
    const { name = '', options } = jobOf(cells);
    const outcome = await lane.draw({ ...options, format: target.format });
    if ('problem' in outcome) throw new Error(outcome.problem);
    writeWhole(join(outDir, target.file), outcome.bytes);
    written++;
    if (target.isChanged) {
      report(line, `the name ${quote(name)} is taken or unsafe; wrote ${quote(target.file)}`);
    }
    for (const warning of outcome.warnings) report(line, warning);
  }

  // All lanes take from one iterator.
  const queue = rows.entries();
  async function work(lane: Lane): Promise<void> {
    for (const [index, row] of queue) {
      await write(lane, row, names[index] as FileName).catch((error: unknown) =>
        report(row.line, `skipped: ${messageOf(error)}`),
      );
      progress.advance();
    }
    lane.close();
  }
  await Promise.all(openLanes(kind, shared, rows.length).map(work));
  progress.end();

  const failed = table.length - written;
  const failures = failed > 0 ? `; skipped ${counted(failed, 'row')}` : '';
  tell(`wrote ${counted(written, kind)} to ${outDir}${failures}`);
  if (failed > 0) process.exitCode = 1;
}
