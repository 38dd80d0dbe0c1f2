import { createReadStream } from 'node:fs';
import type { Readable } from 'node:stream';
import { MEGABYTE } from '../core/units.js';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is a file',
  EEXIST: 'a file is in the way',
  EACCES: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  ENAMETOOLONG: 'its name is too long',
};

/** Why a file could not be read or written, in plain words. */
export function reasonOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return REASONS[code] ?? message;
}

/** Stops at the limit, so that neither a huge file nor an endless pipe can fill the memory. */
export async function readUpTo(source: string | URL | Readable, maxBytes: number): Promise<Buffer> {
  const isPath = typeof source === 'string' || 'href' in source;
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of isPath ? createReadStream(source) : source) {
    length += chunk.length;
    if (length > maxBytes) throw new RangeError(`it is larger than ${maxBytes / MEGABYTE} MB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
