import { basename, dirname, resolve, sep } from 'node:path';
import markdownIt from 'markdown-it';
import type { Columns } from '../table/columns.js';
import { type Fields, fieldAt, isFields, textAt, textOf } from '../table/fields.js';
import type { Table } from '../table/table.js';
import { splitDocument } from './front-matter.js';
import { isIndexName, isMarkdownName, JEKYLL_POSTS, postPath } from './paths.js';
import { htmlToText, oneLine } from './plain-text.js';
import { type Post, postTable } from './post.js';
import { DATE_HEADINGS } from './poster-columns.js';

export interface MarkdownFile {
  /** As messages name it. */
  file: string;
  /** Its folders and its name, from the input folder. */
  path: string[];
  /** What an `authors.yml` says of each author's key. */
  authors?: Fields;
}

const markdown = markdownIt({ html: true });

/** Eleventy's words for a date that it takes from the file system or from git. */
const NO_DATE = /^(git )?(last modified|created)$/i;

const says = (fields: Fields, heading: string, word: RegExp): boolean =>
  word.test(`${fieldAt(fields, heading)}`);

function isUnpublished(fields: Fields): boolean {
  const yes = /^(true|yes|on)$/i;
  const no = /^(false|no|off|never)$/i;
  return (
    ['draft', 'headless'].some((heading) => says(fields, heading, yes)) ||
    ['published', 'permalink', 'build.render'].some((heading) => says(fields, heading, no))
  );
}

/** Docusaurus's title where the front matter has none, without an anchor such as `{#intro}`. */
function firstHeading(body: string): string {
  const tokens = markdown.parse(body, {});
  const index = tokens.findIndex(({ type, tag }) => type === 'heading_open' && tag === 'h1');
  const source = index < 0 ? '' : (tokens[index + 1]?.content ?? '');
  return htmlToText(markdown.renderInline(source.replace(/\{#[^{}]*\}$/, '')));
}

/** A title is plain text, and may hold `<div>` or `a * b`. Only these marks are surely Markdown. */
const CODE_OR_BOLD = /`([^`]+)`|(?<![\w*])\*\*([^\s*](?:[^*]*[^\s*])?)\*\*(?![\w*])/g;

const withoutMarks = (text: string): string => text.replace(CODE_OR_BOLD, '$1$2');

function titleOf(fields: Fields, body: string): unknown {
  const title = fieldAt(fields, 'title');
  return typeof title === 'string' ? withoutMarks(title) : (title ?? firstHeading(body));
}

/** A summary or an excerpt is Markdown, and the others are plain. */
function subtitleOf(fields: Fields): string {
  const plain = withoutMarks(oneLine(textAt(fields, 'subtitle', 'description')));
  return plain || htmlToText(markdown.render(textAt(fields, 'summary', 'excerpt')));
}

function authorsOf(fields: Fields, authors: Fields = {}): unknown[] {
  const named = fieldAt(fields, 'author') ?? fieldAt(fields, 'authors') ?? [];
  return [named].flat().map((author) => {
    const key = isFields(author) ? textAt(author, 'key') : textOf(author);
    return Object.hasOwn(authors, key) ? authors[key] : author;
  });
}

/** In Jekyll, `tags: one two` is a list. */
function withJekyllLists(fields: Fields): Fields {
  const lists = ['categories', 'tags'].filter((name) => typeof fields[name] === 'string');
  const split = lists.map((name) => [name, textOf(fields[name]).split(/[\s,]+/)]);
  return { ...fields, ...Object.fromEntries(split) };
}

/** Throws if its front matter is broken. */
export function markdownPost(text: string, { file, path, authors }: MarkdownFile): Post {
  const { fields: written, body } = splitDocument(text);
  // Hugo keeps a site's own fields, the author among them, under `params`.
  const flat = { ...(isFields(written.params) && written.params), ...written };
  const fields = resolve(file).split(sep).includes(JEKYLL_POSTS) ? withJekyllLists(flat) : flat;
  const { folders, name, date: dateInName } = postPath(path, textAt(fields, 'slug'));
  const date = textAt(fields, ...DATE_HEADINGS);
  const known = {
    title: titleOf(fields, body),
    subtitle: subtitleOf(fields),
    name,
    author: authorsOf(fields, authors),
    date: date === '' || NO_DATE.test(date) ? dateInName : date,
  };
  return { place: { file }, isDraft: isUnpublished(fields), fields, known, folders };
}

/** One post. If it has no Markdown file's name, as on standard input, its title names its card. */
export function readMarkdownFile(text: string, file: string, columns: Columns): Table {
  const name = isMarkdownName(file) ? basename(file) : '';
  const path = isIndexName(name) ? [basename(dirname(resolve(file))), name] : [name];
  return postTable([{ ...markdownPost(text, { file, path }), place: {} }], columns);
}
