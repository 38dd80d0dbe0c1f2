import { gzipSync } from 'node:zlib';
import { parseSync } from 'vite';

/** Gzipped bytes of all the script that the first still waits for. */
export const FIRST_SCRIPT_BUDGET = 23_000;

/** The code of a script and of all that it imports statically, by URL. */
export async function withStaticImports(url, found = new Map()) {
  if (found.has(url)) return found;
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} gave ${response.status}`);
  const code = await response.text();
  found.set(url, code);
  // Imports and re-exports are the statements that have a source.
  for (const { source } of parseSync(url, code).program.body) {
    if (source) await withStaticImports(new URL(source.value, url).href, found);
  }
  return found;
}

/** One by one, as they are sent. */
export function gzippedSize(files) {
  return [...files].reduce((sum, code) => sum + gzipSync(code).length, 0);
}
