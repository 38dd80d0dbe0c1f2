import { type Dirent, existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { MEGABYTE } from '../../core/units.js';
import { readUpTo, reasonOf } from '../../node/read-file.js';
import { quote } from '../problem.js';
import type { Columns } from '../table/columns.js';
import { type Decoded, decodeText } from '../table/decode.js';
import { type Fields, isFields } from '../table/fields.js';
import { type BadRow, MAX_ROWS, type Table } from '../table/table.js';
import { readYaml } from './front-matter.js';
import { type MarkdownFile, markdownPost } from './markdown.js';
import { isIndexName, isMarkdownName } from './paths.js';
import { type Post, postTable } from './post.js';

export interface FolderOptions {
  encoding?: string;
  /** Hears of a file whose encoding had to be guessed. */
  onWarning(file: string, message: string): void;
}

const MAX_POST_BYTES = 10 * MEGABYTE;
const MAX_ENTRIES = 1_000_000;

/** Hidden folders, packages, and what Jekyll and Eleventy do not publish as pages. */
const NO_POSTS_INSIDE = /^(\..*|node_modules|_(drafts|site|includes|layouts|data|partials))$/;

/** Where Docusaurus and Jekyll keep the names behind the keys in `authors`. */
const AUTHOR_FILES = ['authors.yml', 'authors.yaml', '_data/authors.yml'];

/** An underscore starts the name of a partial, but for Hugo's `_index.md`. */
const isPostName = (name: string): boolean =>
  isMarkdownName(name) && (!/^[._]/.test(name) || isIndexName(name));

async function readText(file: string, encoding?: string): Promise<Decoded> {
  // A pipe would be waited on for ever.
  if (!statSync(file).isFile()) throw new Error('it is not a file');
  return decodeText(await readUpTo(file, MAX_POST_BYTES), encoding);
}

async function authorsIn(folder: string, options: FolderOptions): Promise<Fields | undefined> {
  const file = AUTHOR_FILES.map((name) => join(folder, name)).find(existsSync);
  if (!file) return undefined;
  try {
    const authors = readYaml((await readText(file, options.encoding)).text);
    return isFields(authors) ? authors : undefined;
  } catch (error) {
    options.onWarning(file, `it cannot be read: ${reasonOf(error).split('\n')[0]}`);
    return undefined;
  }
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    // Reading it will say what is wrong.
    return false;
  }
}

/** In the order of their names, so that every machine settles a clash of slugs alike. */
function entriesOf(folder: string): Dirent[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    return entries.sort((one, other) => (one.name < other.name ? -1 : 1));
  } catch (cause) {
    throw new Error(`in ${quote(folder)}, ${reasonOf(cause)}`, { cause });
  }
}

async function findPosts(root: string, options: FolderOptions): Promise<MarkdownFile[]> {
  const found: MarkdownFile[] = [];
  let entryCount = 0;

  /** @param above The real paths of the folders around this one, to which a link may lead back. */
  async function visit(path: string[], above: string[], inherited?: Fields): Promise<void> {
    const folder = join(root, ...path);
    const real = realpathSync(folder);
    if (above.includes(real)) return;
    const authors = (await authorsIn(folder, options)) ?? inherited;
    const entries = entriesOf(folder);
    entryCount += entries.length;
    if (entryCount > MAX_ENTRIES) throw new Error('it holds more than a million files');
    for (const entry of entries) {
      const file = join(folder, entry.name);
      const inner = [...path, entry.name];
      if (entry.isDirectory() || (entry.isSymbolicLink() && isFolder(file))) {
        if (!NO_POSTS_INSIDE.test(entry.name)) await visit(inner, [...above, real], authors);
      } else if (isPostName(entry.name)) found.push({ file, path: inner, authors });
    }
    if (found.length > MAX_ROWS) throw new Error('it has more than 100,000 posts');
  }

  await visit([], []);
  return found;
}

async function readPost(source: MarkdownFile, options: FolderOptions): Promise<Post | BadRow> {
  try {
    const { text, warning } = await readText(source.file, options.encoding);
    if (warning) options.onWarning(source.file, warning);
    return markdownPost(text, source);
  } catch (error) {
    return { file: source.file, problem: reasonOf(error) };
  }
}

/** The Markdown in a folder and those below it; `undefined` if the path is no folder. */
export async function readFolder(
  path: string,
  columns: Columns,
  options: FolderOptions,
): Promise<Table | undefined> {
  if (!isFolder(path)) return undefined;
  const files = await findPosts(path, options);
  if (files.length === 0) throw new Error('it has no Markdown or MDX files');
  const posts: (Post | BadRow)[] = [];
  for (const file of files) posts.push(await readPost(file, options));
  return postTable(posts, columns);
}
