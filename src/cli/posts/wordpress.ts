import { unescape as decodePercents } from 'node:querystring';
import { type Fields, fieldAt, fieldsIn, isFields, textAt } from '../table/fields.js';
import { htmlToText } from './plain-text.js';
import type { Post } from './post.js';

/** A post as both of WordPress's formats have it. Its texts are HTML. */
export interface WordPressPost {
  title: string;
  excerpt: string;
  slug: string;
  status: string;
  date: string;
  author: string;
  terms: { taxonomy: string; slug: string; name: string }[];
}

/** What the REST API lists like posts, though no visitor sees it as a page. */
const INTERNAL_TYPE = /^(attachment|revision|nav_menu_item|wp_.*)$/;

/** A `[shortcode]` that has attributes or is closed. Other text in brackets is the author's. */
const SHORTCODE = /\[([\w-]+)(?: [^[\]=]*=[^[\]]*\]|\](?=.{0,1000}\[\/\1\]))|\[\/[\w-]+\]/gs;

function excerptOf(html: string): string {
  return htmlToText(html.replace(SHORTCODE, ' ')).replace(/ ?\[(…|\.\.\.)\]$/, '…');
}

function topicsOf(terms: WordPressPost['terms']): string[] {
  return ['category', 'post_tag']
    .flatMap((wanted) => terms.filter(({ taxonomy }) => taxonomy === wanted))
    .filter(({ slug }) => slug !== 'uncategorized')
    .map(({ name }) => htmlToText(name));
}

export function wordPressPost(post: WordPressPost, others: Fields): Post {
  const title = htmlToText(post.title);
  const excerpt = excerptOf(post.excerpt);
  // A slug that is not ASCII is stored as it stands in an address.
  const slug = decodePercents(post.slug);
  const author = htmlToText(post.author);
  return {
    place: { post: slug || title },
    isDraft: post.status !== '' && post.status !== 'publish',
    fields: { ...others, title, excerpt, slug },
    known: {
      title,
      subtitle: excerpt,
      name: slug,
      label: topicsOf(post.terms),
      author,
      date: post.date,
    },
  };
}

function restPost(item: Fields): Post {
  const terms = [fieldAt(item, 'embedded.wp:term')].flat(2);
  const post = {
    title: textAt(item, 'title.rendered', 'title.raw'),
    excerpt: textAt(item, 'excerpt.rendered', 'excerpt.raw'),
    slug: textAt(item, 'slug'),
    status: textAt(item, 'status'),
    date: textAt(item, 'date'),
    author: textAt(item, 'embedded.author.0.name'),
    terms: fieldsIn(terms).map((term) => ({
      taxonomy: textAt(term, 'taxonomy'),
      slug: textAt(term, 'slug'),
      name: textAt(term, 'name'),
    })),
  };
  return wordPressPost(post, item);
}

const isRestPost = ({ title }: Fields): boolean =>
  isFields(title) && ('rendered' in title || 'raw' in title);

/** The posts in an answer of the REST API, or in a list of answers; `undefined` for other data. */
export function restPosts(data: unknown): Post[] | undefined {
  const isWrapper = isFields(data) && !isRestPost(data);
  const items = fieldsIn([isWrapper ? Object.values(data).filter(Array.isArray) : data].flat(2));
  if (items.length === 0 || !items.every(isRestPost)) return undefined;
  return items.filter((item) => !INTERNAL_TYPE.test(textAt(item, 'type'))).map(restPost);
}
