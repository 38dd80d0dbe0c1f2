import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readTable } from './read-table.js';

const COLUMNS = { required: 'title', optional: ['subtitle', 'seed', 'name'] };

const read = (content, encoding = undefined) =>
  readTable({ bytes: Buffer.from(content), name: 'posts', encoding }, COLUMNS);
const cellsOf = (content, encoding) => read(content, encoding).table.map((row) => row.cells);
const summary = (content) =>
  read(content).table.map((row) => [row.line, row.problem ?? row.cells.title]);

const CLEAN = 'title,seed\n"Café, “déjà” €",42\nTwo,\n';
const ROWS = [{ title: 'Café, “déjà” €', seed: '42' }, { title: 'Two' }];
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['nothing special', CLEAN],
  ['a byte-order mark', `\ufeff${CLEAN}`],
  ['UTF-16', utf16(`\ufeff${CLEAN}`)],
  ['UTF-16, big end first', utf16(`\ufeff${CLEAN}`).swap16()],
  ['UTF-16 with no mark', utf16(CLEAN)],
  [
    'Windows-1252',
    Buffer.from('title,seed\n"Caf\xe9, \x93d\xe9j\xe0\x94 \x80",42\nTwo,', 'latin1'),
  ],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['CR', CLEAN.replaceAll('\n', '\r')],
  ['semicolons', 'sep=;\ntitle;seed\nCafé, “déjà” €;42\nTwo;'],
  ['tabs', 'date\ttitle\tseed\n\t"Café, “déjà” €"\t42\n1\tTwo'],
  ['header case and spaces', CLEAN.replace('title,seed', ' TITLE , "Seed"')],
  ['blank rows', `\n,\n${CLEAN.replaceAll('\n', '\n\n ,\n')}`],
  ['a title row', `Our posts; 2026,\nTitle,\n${CLEAN}`],
  ['a Markdown fence', `\`\`\`csv\n${CLEAN}\`\`\`\n`],
  ['JSON', '[{"Title": "Café, “déjà” €", "seed": 42.0}, {"title": "Two", "seed": null},]'],
  ['JSON in a wrapper', JSON.stringify({ title: 'Blog', tags: ['a'], posts: ROWS })],
  ['JSON lines', ROWS.map((row) => JSON.stringify(row)).join('\n')],
])('a file with %s gives the clean rows', (_, content) => {
  expect(cellsOf(content)).toEqual(ROWS);
});

test('a number is the same id in a bare JSON list as in an object', () => {
  const columns = { required: 'id', optional: [], isListAllowed: true };
  const numbers = ['42.0', '1e3', '12345678901234567890'];
  for (const items of [numbers, numbers.map((id) => `{"id": ${id}}`)]) {
    const { table } = readTable({ bytes: Buffer.from(`[${items}]`), name: 'ids.json' }, columns);
    expect(table.map(({ cells }) => cells.id)).toEqual(['42', '1000', '12345678901234567890']);
  }
});

test('any table that a spreadsheet writes reads back', () => {
  const cell = fc
    .string({ unit: fc.constantFrom(...'ab ,;"\n\té汉'), maxLength: 8 })
    .map((text) => `x${text}x`);
  const rows = fc.array(fc.record({ title: cell, subtitle: cell }), { minLength: 1 });
  fc.assert(
    fc.property(rows, fc.constantFrom(',', ';', '\t'), (table, delimiter) => {
      const quoted = (text) =>
        text.includes(delimiter) || /["\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
      const lines = [{ title: 'title', subtitle: 'subtitle' }, ...table].map((row) =>
        [row.title, row.subtitle].map(quoted).join(delimiter),
      );
      expect(cellsOf(lines.join('\r\n'))).toEqual(table);
    }),
    { seed: 5, numRuns: 300 },
  );
});

test('one column needs no quotes around its commas', () => {
  expect(cellsOf('title\nHello, world\n"a, ""b"""')).toEqual([
    { title: 'Hello, world' },
    { title: 'a, "b"' },
  ]);
});

test('a bad row has its line, and spoils no other', () => {
  expect(summary('title,seed\n"two\nlines",1\n,2\n"open,3\n5" disks,4\na,b,c\n"fine",5')).toEqual([
    [2, 'two\nlines'],
    [4, 'it has no title'],
    [5, 'a quoted cell does not end with its closing quote'],
    [6, '5" disks'],
    [7, expect.stringContaining('3 cells for 2 columns')],
    [8, 'fine'],
  ]);
  expect(
    summary('[\n{"title": "a"},\n7,\n{\n"title": []},\n{"title": 12345678901234567890}]'),
  ).toEqual([
    [2, 'a'],
    [3, 'it is not an object'],
    [4, 'its title must be text or a number'],
    [6, '12345678901234567890'],
  ]);
});

const CYRILLIC = Buffer.from('title\n\xcf\xf0\xe8\xe2\xe5\xf2', 'latin1');

test('a guessed encoding is said, and another can be given', () => {
  expect(read(Buffer.from('title\nCaf\xe9', 'latin1')).warning).toContain('Windows-1252');
  expect(cellsOf(CYRILLIC, 'windows-1251')).toEqual([{ title: 'Привет' }]);
});

test.each([
  ['', 'it is empty'],
  ['title\n', 'it has no rows'],
  [
    '\nPost title,Text\na',
    'no header with the column "title"; its columns are "Post title", "Text"',
  ],
  ['title,Title\na,b', 'two "title" columns'],
  ['[\n{"title": "a"}\n{"title": "b"}]', 'line 3 is not JSON: comma expected'],
  ['PK\x03\x04', 'save the sheet as CSV'],
  [CYRILLIC, 'neither UTF-8 nor Windows-1252'],
  [`title\n${'a\n'.repeat(100_001)}`, 'more than 100,000 rows'],
])('a file that cannot be read says why: %#', (content, message) => {
  expect(() => read(content)).toThrow(message);
});
