// WXR: the RSS with extra elements that WordPress writes under Tools > Export.
import { DomUtils, parseDocument } from 'htmlparser2';
import { htmlToText } from './plain-text.js';
import type { Post } from './post.js';
import { wordPressPost } from './wordpress.js';

type Element = ReturnType<typeof DomUtils.getElementsByTagName>[number];

function childrenOf(parent: Element, name: string): Element[] {
  return DomUtils.getElementsByTagName(name, parent.children, false);
}

function textIn(parent: Element, name: string): string {
  return DomUtils.textContent(childrenOf(parent, name).slice(0, 1)).trim();
}

/** The text of one child of each element, by the text of another. */
function lookUp(elements: Element[], key: string, value: string): Map<string, string> {
  return new Map(elements.map((element) => [textIn(element, key), textIn(element, value)]));
}

function postOf(item: Element, authors: Map<string, string>): Post {
  const login = textIn(item, 'dc:creator');
  const post = {
    title: textIn(item, 'title'),
    // The site shows no excerpt of a post that has a password.
    excerpt: textIn(item, 'wp:post_password') ? '' : textIn(item, 'excerpt:encoded'),
    slug: textIn(item, 'wp:post_name'),
    status: textIn(item, 'wp:status'),
    date: textIn(item, 'wp:post_date'),
    author: authors.get(login) || login,
    terms: childrenOf(item, 'category').map((term) => ({
      taxonomy: term.attribs.domain ?? 'category',
      slug: term.attribs.nicename ?? '',
      name: DomUtils.textContent(term),
    })),
  };
  const custom = [...lookUp(childrenOf(item, 'wp:postmeta'), 'wp:meta_key', 'wp:meta_value')];
  const fields = Object.fromEntries(custom.map(([key, value]) => [key, htmlToText(value)]));
  return wordPressPost(post, { ...fields, id: textIn(item, 'wp:post_id') });
}

export const isXml = (text: string): boolean => /^\s*<(\?xml|rss)\b/.test(text);

export function wxrPosts(text: string): Post[] {
  const [channel] = DomUtils.getElementsByTagName(
    'channel',
    parseDocument(text, { xmlMode: true }),
    true,
    1,
  );
  if (!channel || !/<wp:(wxr_version|post_type)>/.test(text)) {
    throw new Error("it is XML, but not an export from WordPress's Tools > Export");
  }
  // A server's time limit often stops an export halfway, and the parser would forgive that.
  if (text.lastIndexOf('</rss>') <= text.lastIndexOf('<item>')) {
    throw new Error('it is cut short, with no closing </rss>; export it again');
  }
  const authors = lookUp(
    childrenOf(channel, 'wp:author'),
    'wp:author_login',
    'wp:author_display_name',
  );
  return childrenOf(channel, 'item')
    .filter((item) => ['post', 'page'].includes(textIn(item, 'wp:post_type')))
    .filter((item) => !['trash', 'auto-draft'].includes(textIn(item, 'wp:status')))
    .map((item) => postOf(item, authors));
}
