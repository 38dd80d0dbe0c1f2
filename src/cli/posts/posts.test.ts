import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { stringify } from 'yaml';
import { fileNames } from '../batch/names.js';
import { cardRows } from '../card-rows.js';
import { withChosen } from '../table/columns.js';
import { readTable } from '../table/read-table.js';
import { dateWriter } from './dates.js';
import { readFolder } from './folder.js';

const columnsOf = (style, ...pairs) => withChosen(cardRows({ style }).source, pairs);

/** What a row's card is drawn with, or why it has none. */
function brief({ cells, problem, leftOut }) {
  if (!cells) return problem ?? leftOut;
  const { name, options } = cardRows({}).jobOf(cells);
  return { name, ...options };
}

function read(content, { name = 'input', style = 'poster', pairs = [] } = {}) {
  const isData = typeof content === 'object' && !Buffer.isBuffer(content);
  const bytes = Buffer.from(isData ? JSON.stringify(content) : content);
  return readTable({ bytes, name }, columnsOf(style, ...pairs)).table.map(brief);
}

describe('a Markdown file', () => {
  const post = (text, options) => read(text, { name: 'hello.md', ...options })[0];

  test('is dated in its own language, and loses the marks of code and bold', () => {
    const fields = {
      title: '`a ** b` in <div>, **vite**',
      description: '2**8 * 3**2',
      date: '2026-07-14',
    };
    expect(post(`---\n${stringify({ ...fields, lang: 'fr' })}---`)).toMatchObject({
      title: 'a ** b in <div>, vite',
      subtitle: '2**8 * 3**2',
      date: '14 juillet 2026',
    });
    expect(post(`---\n${stringify({ ...fields, lang: 'Python' })}---`).date).toBe('July 14, 2026');
  });
  const YAML = '---\ntitle: Café\ndate: 2024-03-05T23:30:00-08:00\ntags: [post, Food]\n---\nText';

  test.each([
    ['YAML', YAML],
    ['a mark and CRLF', `\ufeff${YAML.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\ufeff${YAML}`, 'utf16le')],
    ['blank lines above', `\n \n${YAML}`],
    ['TOML', "+++\nTitle = 'Café'\ndate = 2024-03-05T23:30:00-08:00\ntags = ['Food']\n+++"],
    ['JSON', '{\n"title": "Café", "date": "2024-03-05",\n"categories": ["Food"]\n}\nText'],
    ['a line of JSON', '{"title": "Café", "date": "2024-03-05", "category": "Food"}\nText'],
    ['a heading', '---\npubDate: Mar 05 2024\ntag: Food\n---\n```\n# No\n```\n# *Café* {#id}'],
  ])('with %s gives its card', (_, text) => {
    expect(post(text)).toEqual({
      title: 'Café',
      name: 'hello',
      label: 'Food',
      date: 'March 5, 2024',
    });
  });

  test('keeps any title as it was typed', () => {
    expect(post('---\ntitle: 1.10\n---').title).toBe('1.10');
    const title = fc
      .string({ unit: fc.constantFrom(...'a1 :#"\'<>&;-é') })
      .map((text) => `<${text}>`);
    fc.assert(
      fc.property(title, (text) => {
        expect(post(`---\n${stringify({ title: text })}---`).title).toBe(text);
      }),
      { seed: 3 },
    );
  });

  test('has its summary as plain text of a length that a card takes', () => {
    expect(post('---\ntitle: a\nsummary: A **b** [c](d) &amp; e\n---').subtitle).toBe('A b c & e');
    expect(post(`---\ntitle: a\nexcerpt: ${'é'.repeat(5000)}\n---`).subtitle).toHaveLength(1000);
  });

  test('gives another field with --column, or none', () => {
    const text = '---\ntitle: a\ndescription: b\nseo:\n  Title: c\n---';
    expect(post(text, { pairs: ['title=seo.title', 'subtitle='] })).toEqual({
      title: 'c',
      name: 'hello',
    });
  });

  test.each([
    ['---\ntitle: a: b\n---', /line 2: .*in quotes/],
    ['+++\n\ntitle = a\n+++', 'line 3'],
    ['---\ntitle: a', 'no closing ---'],
    ['---js\n{ title: "a" }\n---', 'its front matter is js'],
    ['---\nheadline: a\n---', 'its columns are "headline"'],
  ])('that cannot be read says why: %j', (text, message) => {
    expect(() => post(text)).toThrow(message);
  });
});

test('a folder gives a card for each published post, in the post’s own folder', async () => {
  const root = mkdtempSync(join(tmpdir(), 'orbfield-posts-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const page = (more = '') => `---\ntitle: T\n${more}\n---`;
  const files = {
    '_index.md': page(),
    '_drafts/a.md': page(),
    '_partial.mdx': page(),
    '_posts/2021-11-02-welcome.markdown': page('categories: news update'),
    'authors.yml': 'ada:\n  name: Ada Lovelace',
    'bad.md': '---\ntitle: T',
    'draft.md': page('draft: true'),
    'guides/intro.mdx': page('authors: [ada, Alan Turing]'),
    'guides/moved.md': page('slug: /../start/here'),
    'guides/old.md': page('slug: new'),
    'guides/trip/index.fr.md': page(),
    'guides/trip/index.md': page(),
    'hidden.md': page('published: false'),
    'node_modules/a/README.md': page(),
    'notes.md': 'No title',
  };
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  symlinkSync(root, join(root, 'guides/loop'));

  const table = await readFolder(root, columnsOf('poster'), { onWarning: expect.unreachable });
  const rows = table.filter((entry) => entry.cells);
  const requests = rows.map(({ cells, folders }) => ({ name: cells.name, text: '', folders }));
  expect(fileNames(requests, 'png', 'card').map(({ file }) => file)).toEqual([
    'index.png',
    'welcome.png',
    'guides/intro.png',
    'start/here.png',
    'guides/new.png',
    'guides/trip.fr.png',
    'guides/trip.png',
  ]);
  expect(brief(rows[1])).toMatchObject({ label: 'news', date: 'November 2, 2021' });
  expect(rows[2].cells.author).toBe('Ada Lovelace, Alan Turing');
  expect(table.filter((entry) => !entry.cells).map(brief)).toEqual([
    'its front matter has no closing ---',
    'draft',
    'draft',
    'untitled',
  ]);
});

const CARD = {
  title: 'Tom & Jerry’s day',
  subtitle: 'One two…',
  name: 'été',
  label: 'R&D',
  author: 'Ada Lovelace',
  date: 'March 5, 2024',
};

describe('WordPress', () => {
  const item = (type, status) => `<item>
    <title><![CDATA[Tom &amp; <em>Jerry</em>&#8217;s day]]></title>
    <dc:creator><![CDATA[ada]]></dc:creator>
    <excerpt:encoded><![CDATA[[caption id="1"]<p>One</p><p>two…</p>[/caption]]]></excerpt:encoded>
    <wp:post_date>2024-03-05 23:30:00</wp:post_date><wp:post_name>%c3%a9t%c3%a9</wp:post_name>
    <wp:status>${status}</wp:status><wp:post_type>${type}</wp:post_type>
    <category domain="post_tag" nicename="rd"><![CDATA[R&amp;D]]></category>
    <category domain="category" nicename="uncategorized">Non classé</category></item>`;
  const WXR = `<?xml version="1.0"?><rss><channel><title>Site</title><wp:author>
    <wp:author_login>ada</wp:author_login>
    <wp:author_display_name>Ada Lovelace</wp:author_display_name></wp:author>
    ${item('post', 'publish')}${item('attachment', 'inherit')}${item('nav_menu_item', 'publish')}
    ${item('page', 'private')}${item('post', 'trash')}</channel></rss>`;

  test('an export gives its published posts and pages', () => {
    expect(read(WXR)).toEqual([CARD, 'draft']);
  });

  test('an export that is cut short, or a mere feed, is refused', () => {
    expect(() => read(WXR.slice(0, -100))).toThrow('cut short');
    expect(() => read('<rss><channel/></rss>')).toThrow('not an export');
  });

  test('the REST API gives the same, and the other styles take no more than they show', () => {
    const post = {
      slug: '%c3%a9t%c3%a9',
      date: '2024-03-05T23:30:00',
      author: 1,
      title: { rendered: 'Tom &amp; Jerry&#8217;s day' },
      excerpt: {
        rendered: '<p>One<br>two [&hellip;] <a class="more-link">Read <b>on</b></a></p>\n',
      },
      _embedded: {
        author: [{ name: 'Ada Lovelace' }],
        'wp:term': [[{ taxonomy: 'category', name: 'R&amp;D' }], []],
      },
    };
    expect(read([post, { ...post, type: 'attachment' }, { ...post, status: 'future' }])).toEqual([
      CARD,
      'draft',
    ]);
    const { title, subtitle, name } = CARD;
    expect(read(post, { style: 'orbs' })).toEqual([{ title, subtitle, name }]);
  });
});

describe('Ghost', () => {
  const post = { id: 'p', uuid: 'u', title: 'Tom &amp; Jerry’s day', slug: 'été' };
  const tags = [
    { id: 'a', name: '#import' },
    { id: 'b', name: 'R&D' },
    { id: 'c', name: 'Later' },
  ];
  const authors = [{ id: 'u', name: 'Ada Lovelace' }];

  test('an export is joined from its tables, and dated in the site’s time zone', () => {
    const data = {
      posts: [
        { ...post, status: 'published', published_at: '2024-03-06T02:00:00.000Z' },
        { ...post, id: 'q', status: 'draft' },
      ],
      posts_meta: [{ id: 'm', post_id: 'p', meta_description: '<b>One</b> two…' }],
      tags,
      posts_tags: [2, 0, 1].map((order) => ({
        post_id: 'p',
        tag_id: tags[order].id,
        sort_order: order,
      })),
      users: authors,
      posts_authors: [{ post_id: 'p', author_id: 'u' }],
      settings: [{ key: 'timezone', value: 'America/New_York' }],
    };
    expect(read({ db: [{ data }] })).toEqual([CARD, 'draft']);
    expect(read({ meta: { version: '6.0.0' }, data })).toEqual([CARD, 'draft']);
  });

  test('the Content API is posts to a poster, and stays a plain table to the other styles', () => {
    const published_at = '2024-03-05T21:00:00.000-05:00';
    const answer = { posts: [{ ...post, excerpt: 'One\ntwo…', tags, authors, published_at }] };
    expect(read(answer)).toEqual([CARD]);
    expect(read(answer, { style: 'shapes' })).toEqual([{ title: post.title }]);
  });
});

test('a table’s label, author and date are for posters alone', () => {
  const csv = 'title,tags,author,date\nA,"x, y",Ada,2024-03-05';
  expect(read(csv)).toEqual([{ title: 'A', label: 'x', author: 'Ada', date: 'March 5, 2024' }]);
  expect(read(csv, { style: 'orbs' })).toEqual([{ title: 'A' }]);
  expect(read('title,date,date\nA,1,2', { style: 'orbs' })).toEqual([{ title: 'A' }]);
});

describe('a date', () => {
  test.each(['Pacific/Kiritimati', 'Pacific/Pago_Pago'])('is the day written, in %s', (zone) => {
    vi.stubEnv('TZ', zone);
    onTestFinished(() => vi.unstubAllEnvs());
    const dates = [
      '2024-03-05',
      '2024-3-5 00:10:00 +1400',
      'Tue, 05 Mar 2024 23:00:00 GMT',
      '1709640000',
      '45356.9',
    ];
    expect(new Set(dates.map(dateWriter('de')))).toEqual(new Set(['5. März 2024']));
  });

  test.each(['01/02/2024', 'Spring 2024', '5 May 2024', '2024-02-31'])(
    '%s stays as it is',
    (text) => {
      expect(dateWriter()(text)).toBe(text);
    },
  );
});
