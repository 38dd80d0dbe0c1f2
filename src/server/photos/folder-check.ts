import { constants } from 'node:fs';
import { access, lstat, mkdtemp, rmdir, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { reasonOf } from '../../node/read-file.js';
import { isFull } from './store.js';

export const USUAL_FOLDER = 'orbfield-photos';

async function nearestExisting(path: string): Promise<string> {
  try {
    await lstat(path);
    return path;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT' || dirname(path) === path) throw error;
    return nearestExisting(dirname(path));
  }
}

async function probe(path: string, isWritten: boolean): Promise<void> {
  const existing = await nearestExisting(path);
  if (!(await stat(existing)).isDirectory()) throw new Error('a file is in the way');
  await access(existing, constants.X_OK);
  // Only a real write tells of every kind of mount.
  if (isWritten) await rmdir(await mkdtemp(join(existing, '.orbfield-')));
}

/** Rejects, with the cause, if a folder store could not work there. It leaves nothing behind. */
export async function checkFolder(folder: string, isWritten: boolean): Promise<void> {
  try {
    await probe(resolve(folder, 'photos'), isWritten);
    if (isWritten) await probe(resolve(folder, 'drafts'), true);
  } catch (cause) {
    // A full disk still serves its photos, and deleting some makes room.
    if (isFull(cause)) return;
    throw new Error(`cannot keep photos in ${JSON.stringify(folder)}: ${reasonOf(cause)}`, {
      cause,
    });
  }
}
