import type { Columns } from '../table/columns.js';
import { jsonData } from '../table/json.js';
import type { Table } from '../table/table.js';
import { hasFrontMatter } from './front-matter.js';
import { ghostApiPosts, ghostExportPosts } from './ghost.js';
import { readMarkdownFile } from './markdown.js';
import { type Post, postTable } from './post.js';
import { restPosts } from './wordpress.js';
import { isXml, wxrPosts } from './wxr.js';

function exportedPosts(text: string, columns: Columns): Post[] | undefined {
  if (isXml(text)) return wxrPosts(text);
  if (!/^\s*[[{/]/.test(text)) return undefined;
  const data = jsonData(text);
  const posts = ghostExportPosts(data) ?? restPosts(data);
  return posts ?? (columns.posts === 'all' ? ghostApiPosts(data) : undefined);
}

/** The posts in an export or in a file with front matter; `undefined` if the text is neither. */
export function readPosts(text: string, name: string, columns: Columns): Table | undefined {
  if (hasFrontMatter(text) && !/\.[ct]sv$/i.test(name))
    return readMarkdownFile(text, name, columns);
  const posts = exportedPosts(text, columns);
  return posts && postTable(posts, columns);
}
