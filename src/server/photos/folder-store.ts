import { randomUUID } from 'node:crypto';
import { close, fsync, open } from 'node:fs';
import { mkdir, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import type { PhotoStore } from './store.js';

const KEY = /^[a-z]+\/\w[\w.-]*$/;

/** A draft this old was left by a crash, and not by another process that is still writing it. */
const STALE_MS = 3_600_000;

function unlessMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error;
  return undefined;
}

/** A rename is safe from a power cut only once its folder is written too. Windows has no such call. */
async function syncFolder(path: string): Promise<void> {
  if (process.platform === 'win32') return;
  // By descriptor: under Yarn's Plug'n'Play, a FileHandle cannot sync.
  const folder = await promisify(open)(path, 'r').catch(unlessMissing);
  if (folder === undefined) return;
  await promisify(fsync)(folder).finally(() => promisify(close)(folder));
}

async function sweep(drafts: string): Promise<void> {
  for (const name of await readdir(drafts)) {
    const found = await stat(join(drafts, name)).catch(unlessMissing);
    if (found && Date.now() - found.mtimeMs > STALE_MS)
      await rm(join(drafts, name), { force: true });
  }
}

/** Keeps photos in a local folder, which is made at the first upload. Processes may share it. */
export function folderStore(folder: string): PhotoStore {
  const root = resolve(folder);
  const drafts = join(root, 'drafts');
  function pathOf(key: string): string {
    if (!KEY.test(key)) throw new TypeError('orbfield: a key must be like photos/0bc8');
    return join(root, key);
  }

  return {
    async version(key) {
      const found = await stat(pathOf(key), { bigint: true }).catch(unlessMissing);
      return found && `${found.ino} ${found.mtimeNs} ${found.size}`;
    },

    get: async (key) => readFile(pathOf(key)).catch(unlessMissing),

    async put(key, bytes, _, signal) {
      const path = pathOf(key);
      for (const needed of [drafts, dirname(path)]) await mkdir(needed, { recursive: true });
      await sweep(drafts);
      const draft = join(drafts, randomUUID());
      try {
        await writeFile(draft, bytes, { flush: true, signal });
        signal?.throwIfAborted();
        await rename(draft, path);
      } catch (error) {
        await rm(draft, { force: true });
        throw error;
      }
      for (const changed of [dirname(path), root]) await syncFolder(changed);
    },

    async delete(key) {
      await rm(pathOf(key), { force: true });
      await syncFolder(dirname(pathOf(key)));
    },
  };
}
