// Puts an article in the frame of docs/index.html, with the ways to the other pages.
import { escapeMarkup } from '../../../src/core/markup.js';
import { siteFileOf } from './addresses.js';
import { bannerFile, type Chapter, README } from './contents.js';
import type { Article } from './markdown.js';

export interface Page extends Article {
  chapter: Chapter;
}

function labelOf({ source, heading }: Page): string {
  return source === README ? 'Overview' : escapeMarkup(heading.title);
}

function pageList(pages: Page[], present: Page): string {
  const item = (page: Page): string => {
    const current = page === present ? ' aria-current="page"' : '';
    return `<li><a href="${siteFileOf(page.source)}"${current}>${labelOf(page)}</a></li>`;
  };
  const chapters = new Set(pages.map(({ chapter }) => chapter));
  const lists = [...chapters].map((chapter) => {
    const items = pages.filter((page) => page.chapter === chapter).map(item);
    return `<p>${chapter.title}</p><ul>${items.join('')}</ul>`;
  });
  return lists.join('');
}

function banner({ chapter, heading }: Page): string {
  return `<header class="banner">
  <img src="${bannerFile(chapter)}" alt="" fetchpriority="high">
  <p>${chapter.title}</p>
  <h1 id="${heading.id}">${escapeMarkup(heading.title)}</h1>
</header>`;
}

function outline({ sections }: Page): string {
  if (sections.length === 0) return '';
  const items = sections.map(
    ({ id, title, tag }) => `<li class="${tag}"><a href="#${id}">${escapeMarkup(title)}</a></li>`,
  );
  return `<nav class="outline" aria-label="On this page"><p>On this page</p><ul>${items.join('')}</ul></nav>`;
}

function neighbour(page: Page | undefined, relation: 'prev' | 'next'): string {
  if (!page) return '';
  const word = relation === 'prev' ? 'Previous' : 'Next';
  return `<a rel="${relation}" href="${siteFileOf(page.source)}"><small>${word}</small> ${labelOf(page)}</a>`;
}

export function fillFrame(frame: string, page: Page, pages: Page[]): string {
  const place = pages.indexOf(page);
  const parts: Record<string, string> = {
    title: labelOf(page),
    summary: escapeMarkup(page.summary),
    pages: pageList(pages, page),
    banner: banner(page),
    body: page.body,
    neighbours: neighbour(pages[place - 1], 'prev') + neighbour(pages[place + 1], 'next'),
    outline: outline(page),
  };
  // In one pass, so that braces in an article are left alone.
  return frame.replace(/\{\{(\w+)\}\}/g, (_, name: string) => parts[name] as string);
}
