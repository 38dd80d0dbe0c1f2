import { quote } from '../problem.js';
import type { Place, Table } from '../table/table.js';
import type { JobKind } from './job.js';

export interface Tally {
  written: number;
  kept: number;
  failed: number;
}

/** @param label The input's name. */
export function placeName(label: string, { file, line, post }: Place): string {
  // A file's name comes from a folder's listing, and may hold a control code for the terminal.
  const parts = [file?.replace(/\p{Cc}/gu, '\ufffd') ?? label];
  if (line !== undefined) parts.push(`line ${line}`);
  if (post) parts.push(`post ${quote(post)}`);
  return parts.join(', ');
}

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

export function summary(kind: JobKind, outDir: string, table: Table, tally: Tally): string {
  const drafts = table.filter((entry) => 'leftOut' in entry && entry.leftOut === 'draft').length;
  const rowNoun = table.some(({ line }) => line !== undefined) ? 'row' : 'post';
  const parts = [`wrote ${counted(tally.written, kind)} to ${outDir}`];
  if (tally.kept > 0) parts.push(`kept ${tally.kept} unchanged`);
  if (drafts > 0) parts.push(`left out ${counted(drafts, 'draft')}`);
  if (tally.failed > 0) parts.push(`skipped ${counted(tally.failed, rowNoun)}`);
  return parts.join('; ');
}
