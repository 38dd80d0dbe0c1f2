// These run the build, which `npm test` makes first.
import {
  appendFileSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { orbfield } from '../../../e2e/support/command.js';
import { createAvatar } from '../../avatar/index.js';
import { renderCard } from '../../node/index.js';
import { cardRows } from '../card-rows.js';
import { fingerprintOf } from './fingerprint.js';
import { openRecord } from './record.js';

let cwd = '';
const at = (...path) => join(cwd, ...path);
beforeEach(() => {
  cwd = mkdtempSync(join(tmpdir(), 'orbfield-rerun-'));
  for (const folder of ['node_modules', 'out', 'blog/2024'])
    mkdirSync(at(folder), { recursive: true });
});
afterEach(() => rmSync(cwd, { recursive: true }));

const run = (line) => orbfield(line.split(' '), { cwd }).stderr;

test("a logo's warning is given once, and not for every row", () => {
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><rect width="9" height="9" fill="var(--lost)"/></svg>';
  writeFileSync(at('logo.svg'), svg);
  writeFileSync(at('posts.csv'), 'title\nOne\nTwo');
  expect(
    run('card -i posts.csv -d out --logo logo.svg --scale 0.25').match(/CSS variable/g),
  ).toHaveLength(1);
});

test('a second run redraws what changed, and nothing else', async () => {
  const writePost = (name, title) =>
    writeFileSync(
      at(`blog/${name}.md`),
      `---\ntitle: ${title}\nauthor: Ada\ndate: 2024-03-05\n---`,
    );
  for (const name of ['2024/a', 'b', 'c', 'd']) writePost(name, 'Old');
  cpSync('public/favicon.svg', at('logo.svg'));
  const line = 'card -i blog -d out --style poster --lang fr --logo logo.svg --scale 0.25';
  expect(run(line)).toBe('orbfield: wrote 4 cards to out\n');

  writePost('2024/a', 'New');
  rmSync(at('out/b.png'));
  appendFileSync(at('out/c.png'), 'edited');
  expect(run(line)).toBe('orbfield: wrote 3 cards to out; kept 1 unchanged\n');
  const shared = { style: 'poster', lang: 'fr', logo: at('logo.svg'), scale: 0.25 };
  const card = await renderCard({ ...shared, title: 'New', author: 'Ada', date: '5 mars 2024' });
  expect(readFileSync(at('out/2024/a.png')).equals(card)).toBe(true);

  appendFileSync(at('logo.svg'), '\n');
  expect(run(line)).toBe('orbfield: wrote 4 cards to out\n');
  expect(readdirSync(at('out')).sort()).toEqual(['2024', 'b.png', 'c.png', 'd.png']);
  expect(readdirSync(at('node_modules/.cache/orbfield'))).toHaveLength(1);
});

test('--force redraws, and a record that cannot be saved fails nothing', () => {
  writeFileSync(at('ids.txt'), 'ada');
  const line = 'avatar -i ids.txt -d out --format svg';
  run(line);
  expect(run(`${line} --force`)).toBe('orbfield: wrote 1 avatar to out\n');
  expect(run(`${line} --cache-dir ids.txt`)).toMatch(/next run will redraw.*\n.*wrote 1 avatar/);
});

test('a record holds what a run finished before it was killed, even in the middle of a line', () => {
  const open = () => openRecord(at('out'), at('cache'));
  function draw(record, file) {
    writeFileSync(at('out', file), file);
    record.add({ file, recipe: 'one', warnings: ['a box'] }, Buffer.from(file));
  }
  draw(open(), 'a');
  appendFileSync(at('cache', readdirSync(at('cache'))[0]), '\n{"file":"b","rec');
  draw(open(), 'b');
  const record = open();
  expect([record.find('a', 'one')?.warnings, record.find('b', 'one')?.file]).toEqual([
    ['a box'],
    'b',
  ]);
  expect(record.find('a', 'two')).toBeUndefined();
});

test('a fingerprint follows values and the contents of files, but not the order of flags', () => {
  const options = { site: 'a', fonts: [Buffer.from('one')] };
  expect(fingerprintOf({ fonts: [Buffer.from('one')], site: 'a' })).toBe(fingerprintOf(options));
  for (const change of [{ site: 'b' }, { fonts: [Buffer.from('two')] }, { theme: 'dark' }]) {
    expect(fingerprintOf({ ...options, ...change })).not.toBe(fingerprintOf(options));
  }
});

test('a portrait stands beside its own author alone', () => {
  const shared = { style: 'poster', authorImage: Buffer.from('face') };
  const rows = ['Ada', 'Alan'].map((author) => ({ cells: { title: 'T', author } }));
  expect(() => cardRows(shared).checkRows(rows)).toThrow('say with --author');
  const { jobOf } = cardRows({ ...shared, author: 'Ada' });
  const portraits = rows.map(({ cells }) => ({ ...shared, ...jobOf(cells).options }).authorImage);
  expect(portraits).toEqual([shared.authorImage, undefined]);
});

test('--count draws random avatars, each named after its id', () => {
  expect(run('avatar --count 3 -d out --format svg')).toBe('orbfield: wrote 3 avatars to out\n');
  const files = readdirSync(at('out'));
  expect(files).toHaveLength(3);
  for (const file of files) {
    expect(readFileSync(at('out', file), 'utf8')).toBe(createAvatar(file.replace('.svg', '')));
  }
  expect(run('avatar ada --count 3 -d out')).toContain('either an id or --count');
});
