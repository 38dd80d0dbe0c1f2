import { dirname, join } from 'node:path';
import { messageOf } from '../../core/message.js';
import type { ImageFormat } from '../../node/formats.js';
import { makeFolder, writeWhole } from '../output.js';
import { quote, tell } from '../problem.js';
import type { Columns } from '../table/columns.js';
import type { Place, Row } from '../table/table.js';
import { fingerprintOf, programFingerprint } from './fingerprint.js';
import type { BatchSettings } from './flags.js';
import type { Input } from './input.js';
import type { JobKind, JobOptions } from './job.js';
import { type FileName, fileNames, type NameRequest } from './names.js';
import { type Lane, openLanes } from './pool.js';
import { showProgress } from './progress.js';
import { openRecord } from './record.js';
import { placeName, summary, type Tally } from './report.js';

export interface Batch extends BatchSettings {
  kind: JobKind;
  /** The columns to read from `input`, or rows that are ready. */
  source: Columns | Input;
  /** What a row's cells ask for: a file's name, and options of its own. */
  jobOf(cells: Row['cells']): NameRequest & { options: JobOptions };
  /** Throws, before anything is written, if the rows as a whole do not suit the flags. */
  checkRows?(rows: Row[]): void;
  /** The options of every picture. */
  shared: JobOptions & { format?: ImageFormat };
}

interface Task extends FileName {
  row: Row;
  /** The name that the row asked for. */
  name?: string;
  options: JobOptions;
  recipe: string;
}

async function inputOf(batch: Batch): Promise<Input> {
  if ('table' in batch.source) return batch.source;
  // The parsers load only for a batch.
  const { loadInput } = await import('./input.js');
  return loadInput(batch, batch.source);
}

function tasksOf(rows: Row[], { kind, shared, jobOf }: Batch): Task[] {
  const jobs = rows.map((row) => ({ ...jobOf(row.cells), folders: row.folders, row }));
  const names = fileNames(jobs, shared.format ?? 'png', kind);
  const common = [programFingerprint(), kind, fingerprintOf(shared)];
  return jobs.map(({ row, name, options: own }, index) => {
    const target = names[index] as FileName;
    const options = { ...own, format: target.format };
    return { ...target, row, name, options, recipe: fingerprintOf({ ...options, common }) };
  });
}

/** Brings each sound row's file up to date, reports the other rows, and sets the exit code. */
export async function runBatch(batch: Batch): Promise<void> {
  const { outDir, kind, shared, force } = batch;
  const { label, table } = await inputOf(batch);
  const rows = table.filter((entry) => 'cells' in entry);
  batch.checkRows?.(rows);
  const tasks = tasksOf(rows, batch);
  makeFolder(outDir);
  const record = openRecord(outDir, batch.cacheDir);
  const tally: Tally = { written: 0, kept: 0, failed: 0 };

  let say = tell;
  const report = (place: Place, message: string): void =>
    say(`${placeName(label, place)}: ${message}`);
  function fail(place: Place, problem: string): void {
    tally.failed++;
    report(place, `skipped: ${problem}`);
  }
  function finish({ row, name = '', file, isChanged }: Task, warnings: string[]): void {
    if (isChanged) report(row, `the name ${quote(name)} is taken or unsafe; wrote ${quote(file)}`);
    for (const warning of warnings) report(row, warning);
  }

  for (const entry of table) {
    if ('problem' in entry) fail(entry, entry.problem);
    if ('leftOut' in entry && entry.leftOut === 'untitled')
      report(entry, 'left out: it has no title');
  }
  const outdated: Task[] = [];
  for (const task of tasks) {
    const earlier = force ? undefined : record.find(task.file, task.recipe);
    if (earlier) finish(task, earlier.warnings);
    else outdated.push(task);
  }
  tally.kept = tasks.length - outdated.length;

  async function write(lane: Lane, task: Task): Promise<void> {
    const { file, recipe, options } = task;
    const outcome = await lane.draw(options);
    if ('problem' in outcome) throw new Error(outcome.problem);
    const path = join(outDir, file);
    makeFolder(dirname(path));
    writeWhole(path, outcome.bytes);
    record.add({ file, recipe, warnings: outcome.warnings }, outcome.bytes);
    tally.written++;
    finish(task, outcome.warnings);
  }

  if (outdated.length > 0) {
    const progress = showProgress(outdated.length);
    say = progress.tell;
    // All lanes take from one iterator.
    const queue = outdated.values();
    const work = async (lane: Lane): Promise<void> => {
      for (const task of queue) {
        await write(lane, task).catch((error: unknown) => fail(task.row, messageOf(error)));
        progress.advance();
      }
      lane.close();
    };
    await Promise.all(openLanes(kind, shared, outdated.length).map(work));
    progress.end();
  }

  const unsaved = record.close();
  if (unsaved)
    tell(`the next run will redraw these files, unless it has a --cache-dir: ${unsaved}`);
  tell(summary(kind, outDir, table, tally));
  if (tally.failed > 0) process.exitCode = 1;
}
