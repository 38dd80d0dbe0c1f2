// What holds for the built landing page and docs, read as files.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { unescapeMarkup } from '../core/markup.js';
import { FINISH_NAMES } from '../orbs/finishes/library.js';
import { LOOK_NAMES } from '../orbs/looks/library.js';

const SITE = pathToFileURL('dist/site/');
const DOCS = readdirSync('docs')
  .filter((name) => name.endsWith('.md'))
  .map((name) => name.replace(/md$/, 'html'));
const PAGES = ['index.html', 'docs/index.html', ...DOCS.map((name) => `docs/${name}`)];

const read = (page) => readFileSync(new URL(page, SITE), 'utf8');
const found = (html, pattern) => [...html.matchAll(pattern)].map(([, text]) => text);
const linksIn = (html) => found(html, /<[^>]*\s(?:href|src)="([^"]*)"/g).map(unescapeMarkup);

function leadsSomewhere(link, page) {
  const url = new URL(link, new URL(page, SITE));
  if (url.protocol === 'https:') return true;
  const file = fileURLToPath(url).replace(/[\\/]$/, '$&index.html');
  if (!url.href.startsWith(SITE.href) || !existsSync(file)) return false;
  const id = decodeURIComponent(url.hash.slice(1));
  return !id || readFileSync(file, 'utf8').includes(` id="${id}"`);
}

test.each(PAGES)('%s has no broken link, anchor or picture, and nothing inline', (page) => {
  const html = read(page);
  expect(linksIn(html).length).toBeGreaterThan(10);
  expect(linksIn(html).filter((link) => !leadsSomewhere(link, page))).toEqual([]);
  const ids = found(html, /<[^>]*\sid="([^"]*)"/g);
  expect(ids).toEqual([...new Set(ids)]);
  expect(html).not.toMatch(/<style|<[^>]*\sstyle=|<script(?![^>]*\ssrc=)/);
});

test('every page of the docs leads to all the others', () => {
  for (const name of DOCS) {
    expect(linksIn(read(`docs/${name}`))).toEqual(expect.arrayContaining(['index.html', ...DOCS]));
  }
});

test('both galleries show every look and finish', () => {
  const names = [...LOOK_NAMES, ...FINISH_NAMES.filter((name) => name !== 'none')];
  const pieces = found(read('index.html'), /data-piece="(\w+)"/g);
  // The orbs are the page's own background.
  expect(['orbs', ...pieces].sort()).toEqual(names.toSorted());
  const pictures = found(read('docs/gallery.html'), /src="gallery\/(\w+)\.webp"/g);
  expect(pictures.sort()).toEqual(names.toSorted());
});

test("the landing page's figures are the measured ones", () => {
  const measurements = readFileSync('docs/performance.md', 'utf8').split('\n');
  const rowOf = (start) => measurements.find((line) => line.startsWith(`| ${start}`));
  const measured = ['Orbfield', 'The reference renderer', '`embed/orbfield.js`'].map((start) =>
    rowOf(start).split('|')[2].trim(),
  );
  expect(found(read('index.html'), /data-measured>([^<]+)</g)).toEqual(measured);
});
