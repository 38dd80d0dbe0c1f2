import { randomUUID } from 'node:crypto';
import { mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import type { Command } from 'commander';
import { FORMAT_BY_EXTENSION, formatDeclarations, type ImageFormat } from '../node/formats.js';
import { reasonOf } from '../node/read-file.js';
import { addFlags } from './flags.js';
import { quote } from './problem.js';

export interface OutputFlags {
  out?: string;
  format?: ImageFormat;
  quality?: number;
}

export const STANDARD_STREAM = '-';

export function formatOfName(name: string): ImageFormat | undefined {
  return FORMAT_BY_EXTENSION.get(extname(name).slice(1).toLowerCase());
}

export function extensionOf(format: ImageFormat): string {
  return format === 'jpeg' ? '.jpg' : `.${format}`;
}

export function addOutputFlags(command: Command): void {
  command
    .optionsGroup('Output:')
    .option('-o, --out <file>', 'a .png, .jpg, .webp or .svg file, or - for standard output');
  addFlags(command, formatDeclarations);
}

function failure(path: string, cause: unknown): Error {
  return new Error(`${quote(path)} cannot be written: ${reasonOf(cause)}`, { cause });
}

export function makeFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (error) {
    throw failure(path, error);
  }
}

/**
 * The file appears whole or not at all, and replaces a link of that name without following it.
 * This is synchronous so that a signal's handler cannot run between the two steps.
 */
export function writeWhole(path: string, bytes: Uint8Array): void {
  const draft = join(dirname(path), `.orbfield-${randomUUID()}.tmp`);
  try {
    writeFileSync(draft, bytes, { flag: 'wx' });
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw failure(path, error);
  }
}

function formatFor(out: string, asked?: ImageFormat): ImageFormat {
  if (out === STANDARD_STREAM) {
    if (asked === 'svg' || !process.stdout.isTTY) return asked ?? 'png';
    throw new Error('a picture would garble the terminal: redirect it, or give --out a file');
  }
  const named = formatOfName(out);
  if (named && asked && named !== asked) {
    throw new Error(`--format is ${asked}, but --out ${quote(out)} names a ${named} file`);
  }
  const format = named ?? asked;
  if (format) return format;
  throw new Error(`--out must end in .png, .jpg, .webp or .svg, and ${quote(out)} does not`);
}

function save(out: string, bytes: Uint8Array): void {
  makeFolder(dirname(out));
  const existing = statSync(out, { throwIfNoEntry: false });
  // A pipe or a device cannot be replaced, and a link that the user named is meant to be followed.
  if (existing?.isFIFO() || existing?.isCharacterDevice()) writeFileSync(out, bytes);
  else writeWhole(existing?.isFile() ? realpathSync(out) : out, bytes);
}

/** Checks where one picture is to go, makes it, and puts it there. */
export async function writePicture(
  { out, format }: OutputFlags,
  render: (format: ImageFormat) => Promise<Uint8Array>,
): Promise<void> {
  if (!out) throw new Error('--out is missing: give a file, such as --out picture.png');
  const bytes = await render(formatFor(out, format));
  if (out === STANDARD_STREAM) process.stdout.write(bytes);
  else save(out, bytes);
}
