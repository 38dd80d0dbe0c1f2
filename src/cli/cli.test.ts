// These run the build, which `npm test` makes first.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { COMMAND, orbfield } from '../../e2e/support/command.js';
import { allOptions } from '../avatar/all-options.js';
import { createAvatar } from '../avatar/index.js';
import { styleOption } from '../avatar/styles/registry.js';
import { cardDeclarations } from '../card/options.js';
import { kebabCase } from '../core/option-text.js';
import { formatDeclarations } from '../node/formats.js';
import { encodeAvatar, renderCard, renderOrbs } from '../node/index.js';
import { momentDeclarations } from '../node/render-orbs.js';
import { lookDeclarations, orbsDeclarations } from '../orbs/options.js';
import { appDeclarations } from '../server/options.js';
import { showProgress } from './batch/progress.js';
import { serveSettings } from './serve-command.js';

let cwd = '';
beforeEach(() => {
  cwd = mkdtempSync(join(tmpdir(), 'orbfield-cli-'));
  vi.stubEnv('XDG_CACHE_HOME', `${cwd}-cache`);
});
afterEach(() => {
  for (const folder of [cwd, `${cwd}-cache`]) rmSync(folder, { recursive: true, force: true });
});

const run = (line, input = undefined) => orbfield(line.split(' '), { cwd, input });
const fileAt = (path) => readFileSync(join(cwd, path));
const filesIn = (path) => readdirSync(join(cwd, path)).sort();
const isSame = (one, other) => Buffer.compare(one, other) === 0;
const manyTitles = (count) =>
  `title\n${Array.from({ length: count }, (_, index) => `Post ${index}`).join('\n')}`;

test('--version and --help', () => {
  expect(`${run('--version').stdout}`.trim()).toBe(
    JSON.parse(readFileSync('package.json', 'utf8')).version,
  );
  expect(`${run('--help').stdout}`).toMatch(/card[\s\S]*background/);
  expect(`${run('card --help').stdout}`).toMatch(/--title[\s\S]*--out-dir[\s\S]*Examples:/);
});

describe('the declared options', () => {
  const { logo, fonts, onWarning, ...cardFlags } = cardDeclarations;
  const BY_COMMAND = {
    background: { ...lookDeclarations, ...momentDeclarations, ...formatDeclarations },
    card: { ...cardFlags, ...formatDeclarations },
    avatar: { ...allOptions, style: styleOption, ...formatDeclarations },
    serve: serveSettings,
  };
  const helpOf = (command) => `${run(`${command} --help`).stdout}`.replace(/\s+/g, ' ');

  test('have a label and help', () => {
    const tables = [
      ...Object.values(BY_COMMAND),
      orbsDeclarations,
      cardDeclarations,
      appDeclarations,
    ];
    for (const [name, { label, help }] of tables.flatMap(Object.entries)) {
      expect(label, name).toMatch(/^[A-Z]/);
      expect(help, name).toMatch(/^[^A-Z].*[^.]$/);
    }
  });

  test.each(Object.keys(BY_COMMAND))('are in the help of %s', (command) => {
    const lines = helpOf(command).replace(/ <\w+>/g, '');
    for (const [name, { help }] of Object.entries(BY_COMMAND[command])) {
      expect(lines).toContain(`--${kebabCase(name)} ${help}`);
    }
  });

  test('show their range and default, under their heading', () => {
    expect(helpOf('background')).toContain('Forms: --look <name> what is drawn (orbs, curtains,');
    expect(helpOf('background')).toContain('--count <number> how many forms (1 to 64; default 10)');
    expect(helpOf('avatar')).toContain('With --style shapes or pixels: --complexity <number>');
    expect(helpOf('card')).toContain(`--logo <file> ${logo.help} --font <file> ${fonts.help}`);
  });

  test('give no flag for a secret', () => {
    expect(helpOf('serve')).not.toMatch(/--token|--signing-key/);
  });
});

test.each([
  ['png', 'png'],
  ['JPG', 'jpeg'],
  ['webp', 'webp'],
  ['svg', 'svg'],
])('a .%s card is the library’s', async (extension, format) => {
  const flags = '--title Hi --style shapes --align-x end --hue 10-50';
  expect(run(`card ${flags} --out new/card.${extension}`)).toMatchObject({ status: 0, stderr: '' });
  const options = { title: 'Hi', style: 'shapes', alignX: 'end', hue: [10, 50], format };
  expect(isSame(fileAt(`new/card.${extension}`), await renderCard(options))).toBe(true);
  expect(filesIn('new')).toHaveLength(1);
});

test('- is standard output, which a warning stays out of', async () => {
  const background = run('background --seed acme --width 64 --height 36 --out -');
  expect(isSame(background.stdout, await renderOrbs({ seed: 'acme', width: 64, height: 36 }))).toBe(
    true,
  );
  const card = run('card --title Ꭰ --format svg --out -');
  expect(`${card.stdout}`).toMatch(/^<svg .*<\/svg>$/);
  expect(card).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('CHEROKEE LETTER A'),
  });
});

test('background takes a look and an angle', async () => {
  const { stdout } = run(
    'background --seed a --look silk --angle -30 --width 64 --height 36 --out -',
  );
  expect(
    isSame(
      stdout,
      await renderOrbs({ seed: 'a', look: 'silk', angle: -30, width: 64, height: 36 }),
    ),
  ).toBe(true);
});

test.each([
  ['card --out a.png', 'give a --title'],
  ['card --title a', '--out is missing'],
  ['card --title a --out a.gif', '--out must end in'],
  ['card --title a --out a.png --format svg', 'names a png file'],
  [
    'card --title a --out a.png --width wide',
    '--width must be a whole number from 1 to 4096, not "wide"',
  ],
  ['card --titel a', 'Did you mean --title?'],
  ['card --input none.csv --out-dir out', 'none.csv cannot be read: there is no such file'],
  ['card --input none.csv --out a.png', 'needs an --out-dir'],
  ['card --input none.csv --out-dir out --logo none.png', '--logo "none.png" cannot be read'],
  ['avatar a --kind cat --text AB --out a.png', 'kind is for creature, text is for initials'],
  ['avatar a --definition none.json --out a.png', '--definition "none.json" cannot be read'],
  ['background --colors nope --out a.png', '--colors must be a list'],
])('%s fails with its cause, and writes nothing', (line, message) => {
  expect(run(line)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  expect(filesIn('.')).toEqual([]);
});

describe('a batch', () => {
  test('writes the sound rows, reports the others by line, and fails', async () => {
    const rows = [
      'Title;Subtitle;Seed;Name',
      'One;Sub;7;first',
      ';lost;;',
      `${'x'.repeat(1001)};;;`,
      'Two;;;../up',
      'Two;;;FIRST',
      'Folder;;;',
    ];
    writeFileSync(join(cwd, 'posts.csv'), Buffer.from(`\ufeff${rows.join('\r\n')}`, 'utf16le'));
    mkdirSync(join(cwd, 'out/folder.png'), { recursive: true });
    const { status, stderr } = run('card --input posts.csv --out-dir out --site a.b');
    expect(status).toBe(1);
    expect(stderr).toContain('posts.csv, line 3: skipped: it has no title');
    expect(stderr).toContain('posts.csv, line 4: skipped: title must be');
    expect(stderr).toContain('line 5: the name "../up" is taken or unsafe; wrote "up.png"');
    expect(stderr).toMatch(/line 7: skipped: .* it is a folder/);
    expect(stderr).toContain('wrote 3 cards to out; skipped 3 rows');
    expect(filesIn('.')).toEqual(['out', 'posts.csv']);
    expect(filesIn('out')).toEqual(['FIRST-2.png', 'first.png', 'folder.png', 'up.png']);
    const first = await renderCard({ title: 'One', subtitle: 'Sub', seed: 7, site: 'a.b' });
    expect(isSame(fileAt('out/first.png'), first)).toBe(true);
  });

  test('does not write through a link in the folder', () => {
    writeFileSync(join(cwd, 'precious'), 'kept');
    mkdirSync(join(cwd, 'out'));
    symlinkSync(join(cwd, 'precious'), join(cwd, 'out/a.png'));
    expect(run('card --input - --out-dir out', '[{"title": "a"}]').status).toBe(0);
    expect(`${fileAt('precious')}`).toBe('kept');
  });

  test('that is shared among processes gives each row its own card', async () => {
    const logo = join(process.cwd(), 'public/favicon.svg');
    const args = ['card', '-i', '-', '-d', 'out', '--format', 'svg', '--logo', logo];
    const { status, stderr } = orbfield(args, { cwd, input: manyTitles(40) });
    expect([status, stderr]).toEqual([0, 'orbfield: wrote 40 cards to out\n']);
    for (let index = 0; index < 40; index++) {
      const card = await renderCard({ title: `Post ${index}`, format: 'svg', logo });
      expect(isSame(fileAt(`out/post-${index}.svg`), card)).toBe(true);
    }
  });

  test('that is interrupted leaves whole files alone', async () => {
    const child = spawn(process.execPath, [COMMAND, 'card', '-i', '-', '-d', 'out'], { cwd });
    child.stdin.end(manyTitles(20_000));
    await expect.poll(() => filesIn('out').length).toBeGreaterThan(5);
    child.kill('SIGINT');
    // `close` also waits for the workers, which share the command's standard error.
    child.stderr.resume();
    expect((await once(child, 'close'))[0]).toBe(130);
    for (const name of filesIn('out')) {
      expect(name).toMatch(/^post-\d+\.png$/);
      expect(fileAt(`out/${name}`).subarray(-8, -4).toString()).toBe('IEND');
    }
  });

  test('shows its progress on a terminal', () => {
    const written = [];
    vi.stubEnv('TERM', 'xterm');
    const terminal = { isTTY: true, write: (text) => written.push(text) };
    vi.spyOn(process, 'stderr', 'get').mockReturnValue(terminal);
    const progress = showProgress(2);
    progress.advance();
    progress.advance();
    progress.end();
    vi.restoreAllMocks();
    expect(written[0]).toMatch(/░ 0\/2/);
    expect(written.at(-2)).toMatch(/█ 2\/2/);
  });
});

describe('avatars', () => {
  test('one is the library’s, with flags of every kind', async () => {
    const flags = '--style identicon --blocks pie:2,rotated --padding 5,10 --inverted --size 64';
    expect(run(`avatar ada ${flags} --out a.png`)).toMatchObject({ status: 0, stderr: '' });
    const options = {
      style: 'identicon',
      blocks: { pie: 2, rotated: 1 },
      padding: [5, 10],
      inverted: true,
      size: 64,
    };
    expect(isSame(fileAt('a.png'), await encodeAvatar(createAvatar('ada', options)))).toBe(true);
  });

  test('a list has one id to a line, commas and all', () => {
    const list = Buffer.from(
      '\ufeffada@example.com\r\n\r\nDoe, J\r\n../up\r\nx.png\r\n',
      'utf16le',
    );
    expect(run('avatar --input - --out-dir out --format svg', list).status).toBe(0);
    expect(filesIn('out')).toEqual(['Doe, J.svg', 'ada@example.com.svg', 'up.svg', 'x.png.svg']);
    expect(`${fileAt('out/up.svg')}`).toBe(createAvatar('../up'));
  });

  test('a table may give names and files', () => {
    const { status, stderr } = run(
      'avatar -i - -d out --style initials',
      'ID;Name;File\n7;Ada L;a.svg\n;Lost;',
    );
    expect([status, stderr]).toEqual([1, expect.stringContaining('line 3: skipped: it has no id')]);
    expect(`${fileAt('out/a.svg')}`).toBe(createAvatar(7, { style: 'initials', name: 'Ada L' }));
  });

  test('a DiceBear definition draws one, or many in other processes', () => {
    const thumbs = readFileSync('node_modules/@dicebear/styles/dist/thumbs.min.json', 'utf8');
    writeFileSync(join(cwd, 'style.json'), Buffer.from(`\ufeff${thumbs}`, 'utf16le'));
    const one = run('avatar 39 --definition style.json --format svg --out -').stdout;
    expect(`${one}`).toContain('<dc:title>Thumbs');
    const ids = Array.from({ length: 40 }, (_, id) => id).join('\n');
    expect(run('avatar -i - -d out --definition style.json --format svg', ids).status).toBe(0);
    expect(isSame(fileAt('out/39.svg'), one)).toBe(true);
  });
});
