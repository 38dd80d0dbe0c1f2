import type { Command } from 'commander';
import { kebabCase } from '../../core/option-text.js';
import { repeated } from '../flags.js';

export interface BatchFlags {
  input?: string;
  outDir?: string;
  encoding?: string;
  column?: string[];
  force?: boolean;
  cacheDir?: string;
}

export interface BatchSettings extends BatchFlags {
  outDir: string;
}

export function addBatchFlags(command: Command, input: string): void {
  command
    .optionsGroup('Many at once:')
    .option('-i, --input <path>', `${input}, or - for standard input`)
    .option('-d, --out-dir <folder>', 'where the files go')
    .option(
      '--column <name=heading>',
      'reads a column from another heading, or from none; may be repeated',
      repeated,
    )
    .option('--encoding <name>', 'of an input that is not Unicode or Windows-1252')
    .option('--force', 'also redraws the files that are up to date')
    .option(
      '--cache-dir <folder>',
      'for the record of what is up to date (default: in node_modules/.cache)',
    );
}

/** Parts the flags of a batch from the others. */
export function splitBatchFlags<Flags extends BatchFlags>(
  flags: Flags,
): [BatchFlags, Omit<Flags, keyof BatchFlags>] {
  const { input, outDir, encoding, column, force, cacheDir, ...others } = flags;
  return [{ input, outDir, encoding, column, force, cacheDir }, others];
}

/** Throws if any of these flags is given, for a command line that has no `--input`. */
export function refuseWithoutInput(flags: BatchFlags, advice = ''): void {
  const [name] = Object.entries(flags).find(([, value]) => value !== undefined) ?? [];
  if (name) throw new Error(`--${kebabCase(name)} goes with --input${advice}`);
}

/**
 * How a batch is read and written; `undefined` if the flags ask for one picture.
 * @param single What the user gave that belongs to one picture alone, if anything.
 */
export function checkBatchFlags(
  flags: BatchFlags,
  out: string | undefined,
  single: string | false,
): BatchSettings | undefined {
  const { input, outDir } = flags;
  if (input === undefined) {
    refuseWithoutInput(flags, '; for one picture, give --out');
    return undefined;
  }
  if (single) throw new Error(`give either ${single} or --input, not both`);
  if (out !== undefined || !outDir) throw new Error('--input needs an --out-dir, and no --out');
  return { ...flags, outDir };
}
