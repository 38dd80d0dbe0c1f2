// Turns one Markdown file into the parts of a page. Raw HTML in it stays text.
import { readFileSync } from 'node:fs';
import GithubSlugger from 'github-slugger';
import highlighter from 'highlight.js';
import MarkdownIt, { type Token } from 'markdown-it';
import sharp from 'sharp';
import { linkedFile, siteLinkOf } from './addresses.js';

export interface Section {
  id: string;
  title: string;
  /** `h1` to `h6`. */
  tag: string;
}

export interface Article {
  source: string;
  /** The first heading, and the HTML of all that follows it. */
  heading: Section;
  body: string;
  sections: Section[];
  /** The first sentence, as plain text. */
  summary: string;
}

/** A heading is three tokens: its start, its text and its end. */
const HEADING_TOKENS = 3;

/** A cell of up to this many characters, such as a figure with its unit, stays on one line. */
const SHORT_CELL = 12;

highlighter.registerAliases(['vue', 'svelte'], { languageName: 'xml' });

const markdown = new MarkdownIt({
  highlight: (code, language) =>
    highlighter.getLanguage(language) ? highlighter.highlight(code, { language }).value : '',
});

// What scrolls sideways must be within reach of the keyboard.
const { rules } = markdown.renderer;
const plainFence = rules.fence as NonNullable<typeof rules.fence>;
rules.fence = (...given) =>
  `<div class="code">${plainFence(...given).replace('<pre>', '<pre tabindex="0">')}</div>`;
rules.table_open = () => '<div class="table" tabindex="0"><table>';
rules.table_close = () => '</table></div>';

function plainText(inline: Token | undefined): string {
  const parts = (inline?.children ?? []).filter(({ type }) => type !== 'image');
  return parts.map(({ type, content }) => (type === 'softbreak' ? ' ' : content)).join('');
}

/** Gives each heading the id that GitHub would, so that one link works in both places. */
function nameHeadings(tokens: Token[]): Section[] {
  const slugger = new GithubSlugger();
  return tokens.flatMap((token, index) => {
    if (token.type !== 'heading_open') return [];
    const title = plainText(tokens[index + 1]);
    const id = slugger.slug(title);
    token.attrSet('id', id);
    return [{ id, title, tag: token.tag }];
  });
}

function tidyCells(tokens: Token[]): void {
  tokens.forEach((start, index) => {
    if (start.type !== 'th_open' && start.type !== 'td_open') return;
    const text = plainText(tokens[index + 1]);
    if (text.length <= SHORT_CELL) start.attrSet('class', 'short');
    if (text) return;
    // A screen reader would announce an empty corner of a table as a header.
    start.tag = 'td';
    (tokens[index + 2] as Token).tag = 'td';
  });
}

/** With its size known, a picture that arrives late moves nothing. */
async function placePicture(image: Token, source: string): Promise<void> {
  const link = `${image.attrGet('src')}`;
  const file = linkedFile(link, source);
  if (!file) throw new Error(`${source} shows ${link}, but the site loads only its own files.`);
  const { width, height } = await sharp(file).metadata();
  image.attrSet('src', siteLinkOf(link, source));
  image.attrSet('width', `${width}`);
  image.attrSet('height', `${height}`);
  image.attrSet('loading', 'lazy');
}

function summaryOf(tokens: Token[]): string {
  const paragraphs = tokens.filter((_, index) => tokens[index - 1]?.type === 'paragraph_open');
  const text = paragraphs.map(plainText).find(Boolean) ?? '';
  return text.replace(/(?<=\.) .*/, '');
}

export async function readArticle(source: string): Promise<Article> {
  const all = markdown.parse(readFileSync(source, 'utf8'), {});
  const [heading, ...headings] = nameHeadings(all);
  if (heading?.tag !== 'h1') throw new Error(`${source} must start with a # heading.`);
  const tokens = all.slice(all.findIndex(({ tag }) => tag === 'h1') + HEADING_TOKENS);
  tidyCells(tokens);

  const inline = tokens.flatMap(({ children }) => children ?? []);
  for (const link of inline.filter(({ type }) => type === 'link_open')) {
    link.attrSet('href', siteLinkOf(`${link.attrGet('href')}`, source));
  }
  const images = inline.filter(({ type }) => type === 'image');
  await Promise.all(images.map((image) => placePicture(image, source)));

  return {
    source,
    heading,
    body: markdown.renderer.render(tokens, markdown.options, {}),
    sections: headings.filter(({ tag }) => tag === 'h2' || tag === 'h3'),
    summary: summaryOf(tokens),
  };
}
