import { readFileSync } from 'node:fs';
import { posix } from 'node:path';

/** Static or dynamic, of values or of types. */
const RELATIVE_IMPORT = /(?:from |import |import\()["'](\.\.?\/[^"']+)\.js["']/g;

/** Built modules or declaration files, and all that they import. */
export function withImportedFiles(entries: string[]): string[] {
  const found = new Set(entries.map((path) => posix.normalize(path)));
  // A set's loop also visits what is added on the way.
  for (const file of found) {
    const extension = file.endsWith('.d.ts') ? '.d.ts' : '.js';
    for (const [, path] of readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT)) {
      found.add(posix.join(posix.dirname(file), path + extension));
    }
  }
  return [...found];
}
