// What earlier runs drew in a folder. It is kept outside that folder, which is usually published.
//
// A line says that a recipe once gave certain bytes, and counts only while the file has those bytes.
// So a record that is lost, stale, cut short or shared by two runs costs a redraw and nothing more.
import { appendFileSync, existsSync, lstatSync, readFileSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { messageOf } from '../../core/message.js';
import { makeFolder, writeWhole } from '../output.js';
import { hashOf } from './fingerprint.js';

export interface Drawing {
  file: string;
  /** The fingerprint of all that went into it. */
  recipe: string;
  /** Told again when the file is kept, since they still hold. */
  warnings: string[];
}

interface Line extends Drawing {
  hash: string;
}

export interface DrawingRecord {
  /** `undefined` unless the file is there, untouched, and drawn by this recipe. */
  find(file: string, recipe: string): Drawing | undefined;
  /** Saved at once, so that an interrupted run loses none of its work. */
  add(drawing: Drawing, bytes: Uint8Array): void;
  /** Drops what is outdated, and says why the record could not be saved, if so. */
  close(): string | undefined;
}

/** In the nearest `node_modules`, which hosts keep between builds; or else in the user's cache. */
function usualFolder(from = process.cwd()): string {
  const packages = join(from, 'node_modules');
  if (existsSync(packages)) return join(packages, '.cache', 'orbfield');
  if (dirname(from) !== from) return usualFolder(dirname(from));
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache'), 'orbfield');
}

function parseLine(text: string): Line[] {
  try {
    const line: Line = JSON.parse(text);
    return typeof line.file === 'string' && Array.isArray(line.warnings) ? [line] : [];
  } catch {
    return [];
  }
}

function readLines(path: string): Map<string, Line> {
  try {
    const lines = readFileSync(path, 'utf8').split('\n').flatMap(parseLine);
    return new Map(lines.map((line) => [line.file, line]));
  } catch {
    return new Map();
  }
}

function hasBytes(path: string, hash: string): boolean {
  try {
    return lstatSync(path).isFile() && hashOf(readFileSync(path)) === hash;
  } catch {
    return false;
  }
}

/** The line feed comes first, to end a line that a crash left unfinished. */
const written = (line: Line): string => `\n${JSON.stringify(line)}`;

/** @param outDir Must exist. */
export function openRecord(outDir: string, cacheDir = usualFolder()): DrawingRecord {
  const path = join(cacheDir, `${hashOf(realpathSync(outDir))}.jsonl`);
  const lines = readLines(path);
  let hasGrown = false;
  let problem: string | undefined;

  function save(write: () => void): void {
    if (problem) return;
    try {
      makeFolder(cacheDir);
      write();
    } catch (error) {
      problem = messageOf(error);
    }
  }

  return {
    find(file, recipe) {
      const line = lines.get(file);
      return line?.recipe === recipe && hasBytes(join(outDir, file), line.hash) ? line : undefined;
    },
    add(drawing, bytes) {
      const line = { ...drawing, hash: hashOf(bytes) };
      lines.set(line.file, line);
      hasGrown = true;
      save(() => appendFileSync(path, written(line)));
    },
    close() {
      if (!hasGrown) return undefined;
      const live = [...lines.values()].filter(({ file }) => existsSync(join(outDir, file)));
      save(() => writeWhole(path, Buffer.from(live.map(written).join(''))));
      return problem;
    },
  };
}
