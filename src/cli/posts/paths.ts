const MARKDOWN_EXTENSION = /\.(mdx?|markdown|mdown|mkdn?|mdoc)$/i;

/** Jekyll, Eleventy and Docusaurus take a date from the start of a name, and leave it out of the slug. */
const DATED = /^(\d{4}-\d\d-\d\d)[-_](.+)$/;

/** A file that stands for its folder, perhaps in one of Hugo's languages: `index.fr.md`. */
const INDEX = /^_?index(\.[a-z]{2,3}(?:-[a-z]+)?)?$/i;

export const JEKYLL_POSTS = '_posts';

export const isMarkdownName = (name: string): boolean => MARKDOWN_EXTENSION.test(name);

export const isIndexName = (name: string): boolean =>
  INDEX.test(name.replace(MARKDOWN_EXTENSION, ''));

export interface PostPath {
  folders: string[];
  name: string;
  date?: string;
}

/**
 * Where a post's card goes: in the post's own folders, under its slug or its file's name.
 * @param path The post's folders and file, from the input folder.
 */
export function postPath(path: string[], slug: string): PostPath {
  const folders = path.slice(0, -1).filter((folder) => folder !== JEKYLL_POSTS);
  const stem = (path.at(-1) ?? '').replace(MARKDOWN_EXTENSION, '');
  const index = INDEX.exec(stem);
  const own = index ? (folders.pop() ?? 'index') : stem;
  const [, date, undated = own] = DATED.exec(own) ?? [];

  if (slug === '') return { folders, name: undated + (index?.[1] ?? ''), date };
  if (!slug.includes('/')) return { folders, name: slug, date };
  const parts = slug.split('/').filter(Boolean);
  return { folders: parts.slice(0, -1), name: parts.at(-1) ?? 'index', date };
}
