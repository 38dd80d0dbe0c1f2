// The Markdown links to files of the repository. These give their places in the site's docs/ folder.
import { posix } from 'node:path';
import { README } from './contents.js';

export function siteFileOf(source: string): string {
  if (source === README) return 'index.html';
  // Without an extension, a static host would offer it as a download.
  if (source === 'LICENSE') return 'LICENSE.txt';
  return posix
    .relative('docs', source)
    .replace(/\.md$/, '.html')
    .replace(/\.jpg$/, '.webp');
}

/** The file of the repository that a link in `source` leads to, if it leads to one. */
export function linkedFile(link: string, source: string): string | undefined {
  const [path] = link.split('#');
  return path && !URL.canParse(link) ? posix.join(posix.dirname(source), path) : undefined;
}

export function siteLinkOf(link: string, source: string): string {
  const file = linkedFile(link, source);
  return file ? link.replace(/^[^#]*/, () => siteFileOf(file)) : link;
}
