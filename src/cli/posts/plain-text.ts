import { decodeHTMLStrict } from 'entities';
import { Parser } from 'htmlparser2';

/** Elements that part the words on either side. */
const BLOCK = /^(p|br|div|li|h[1-6]|blockquote|pre|t[dh]|d[dt]|hr|section|figure)$/;
const UNSEEN = /^(script|style|template|figcaption)$/;

/** What WordPress's themes add to an excerpt. */
const READ_MORE = /\b(more-link|read-more|link-more|screen-reader-text)\b/;

export const oneLine = (text: string): string => text.replace(/[ \t\n]+/g, ' ').trim();

/** What a browser would show, on one line. */
export function htmlToText(html: string): string {
  let text = '';
  let hiddenDepth = 0;
  const parser = new Parser({
    onopentag(name, attributes) {
      const isHidden = UNSEEN.test(name) || READ_MORE.test(attributes.class ?? '');
      if (hiddenDepth > 0 || isHidden) hiddenDepth++;
      if (BLOCK.test(name)) text += ' ';
    },
    onclosetag(name) {
      if (hiddenDepth > 0) hiddenDepth--;
      if (BLOCK.test(name)) text += ' ';
    },
    ontext(part) {
      if (hiddenDepth === 0) text += part;
    },
  });
  parser.end(html);
  return oneLine(text);
}

/** For a field that should be plain, but may have come from HTML. A lone `<div>` in it is text. */
export function withoutStrayHtml(text: string): string {
  return /<\/[a-z][a-z\d]*>|<br ?\/>/i.test(text)
    ? htmlToText(text)
    : oneLine(decodeHTMLStrict(text));
}
