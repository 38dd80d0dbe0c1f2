import { decodeHTMLStrict } from 'entities';
import { type Fields, fieldAt, fieldsIn, isFields, textAt } from '../table/fields.js';
import { dayFinder } from './dates.js';
import { withoutStrayHtml } from './plain-text.js';
import type { Post } from './post.js';

const nameOf = (fields: Fields): string => decodeHTMLStrict(textAt(fields, 'name'));

/** @param item A post as the API gives it, with its tags and authors inside. */
function ghostPost(item: Fields): Post {
  const title = decodeHTMLStrict(textAt(item, 'title'));
  const slug = textAt(item, 'slug');
  const status = textAt(item, 'status');
  const tags = fieldsIn([item.primary_tag, item.tags].flat());
  const authors = fieldsIn(item.authors ?? [item.primary_author]);
  const known = {
    title,
    subtitle: withoutStrayHtml(textAt(item, 'custom_excerpt', 'meta_description', 'excerpt')),
    name: slug,
    label: tags.filter(({ visibility }) => visibility !== 'internal').map(nameOf),
    author: authors.map(nameOf),
    date: textAt(item, 'published_at'),
  };
  const isDraft = status !== '' && status !== 'published';
  return { place: { post: slug || title }, isDraft, fields: item, known };
}

function byField(rows: unknown, key: string): Map<string, Fields> {
  return new Map(fieldsIn(rows).map((row) => [textAt(row, key), row]));
}

/** The tags or users of each post's id, in the post's own order. */
function linked(links: unknown, key: string, rows: unknown): Map<string, unknown[]> {
  const byId = byField(rows, 'id');
  const orderOf = (link: Fields): number => Number(link.sort_order) || 0;
  const byPost = new Map<string, unknown[]>();
  for (const link of fieldsIn(links).sort((one, other) => orderOf(one) - orderOf(other))) {
    const id = textAt(link, 'post_id');
    byPost.set(id, [...(byPost.get(id) ?? []), byId.get(textAt(link, key))]);
  }
  return byPost;
}

/** The posts of an export from Ghost's admin, a dump of its tables; `undefined` for other data. */
export function ghostExportPosts(data: unknown): Post[] | undefined {
  const dump = fieldAt(data, 'db.0') ?? data;
  if (!isFields(dump) || !isFields(dump.data) || !Array.isArray(dump.data.posts)) return undefined;
  if (dump === data && !textAt(dump, 'meta.version')) return undefined;
  const tables = dump.data;
  const tags = linked(tables.posts_tags, 'tag_id', tables.tags);
  const authors = linked(tables.posts_authors, 'author_id', tables.users);
  const users = byField(tables.users, 'id');
  const extras = byField(tables.posts_meta, 'post_id');
  // The dump's times are in UTC, and the site shows them in its own zone.
  const dayOf = dayFinder(
    textAt(byField(tables.settings, 'key').get('timezone'), 'value') || 'UTC',
  );

  return fieldsIn(tables.posts).map((post) => {
    const id = textAt(post, 'id');
    return ghostPost({
      ...extras.get(id),
      ...post,
      tags: tags.get(id),
      authors: authors.get(id) ?? [users.get(textAt(post, 'author_id'))],
      published_at: dayOf(textAt(post, 'published_at')),
    });
  });
}

const GHOST_FIELDS = ['uuid', 'custom_excerpt', 'feature_image', 'primary_author', 'primary_tag'];

/** The posts and pages in an answer of Ghost's APIs; `undefined` for other data. */
export function ghostApiPosts(data: unknown): Post[] | undefined {
  const items = fieldsIn(isFields(data) ? [data.posts, data.pages].flat() : data);
  const isPaged = fieldAt(data, 'meta.pagination') !== undefined;
  const isPost = (item: Fields): boolean =>
    'title' in item && 'slug' in item && (isPaged || GHOST_FIELDS.some((name) => name in item));
  return items.length > 0 && items.every(isPost) ? items.map(ghostPost) : undefined;
}
