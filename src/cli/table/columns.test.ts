import { expect, test } from 'vitest';
import { withChosen } from './columns.js';
import { readTable } from './read-table.js';

const CARDS = { required: 'title', optional: ['subtitle', 'name'] };
const AVATARS = { required: 'id', optional: ['name'], isListAllowed: true };

function read(text, columns, pairs = [], name = 'input') {
  const { table } = readTable({ bytes: Buffer.from(text), name }, withChosen(columns, pairs));
  return table.map(({ cells }) => cells);
}

test.each([
  'Our products\nName;Short text;Title\nLamp;Bright;Dr',
  '{"items": [{"name": "Lamp", "Short text": "Bright", "title": {}}]}',
])('--column takes other headings: %j', (text) => {
  const pairs = ['title=Name', 'Subtitle = short text'];
  expect(read(text, CARDS, pairs)).toEqual([{ title: 'Lamp', subtitle: 'Bright' }]);
});

test.each([
  ['Our products\nName;Price\nLamp;3', [], 'column "title"; its columns are "Name", "Price"'],
  ['Name,Price\nLamp,3', ['title=Nam'], 'column "nam"; its columns are "Name", "Price"'],
  ['Title,Text\na,b', ['subtitle=txt'], 'no column "txt"; its columns are "Title", "Text"'],
  ['{"items": [{"Name": "a"}]}', [], 'its columns are "Name". Choose one with --column title='],
  ['[{"title": "a"}]', ['name=slug'], 'no column "slug"'],
  ['title\na', ['Name=title', 'name=b'], 'names "name" twice'],
  ['title\na', ['heading=title'], 'must be one of title, subtitle, name'],
  ['title\na', ['title='], 'needs a heading'],
])('%j with the columns %j fails', (text, pairs, message) => {
  expect(() => read(text, CARDS, pairs)).toThrow(message);
});

test.each([
  ['a.csv', 'email\na@b.c\nd@e.f', ['a@b.c', 'd@e.f']],
  ['a.csv', '"Username"\n"ada"', ['ada']],
  ['a.csv', 'user\n7\n8', ['7', '8']],
  ['a.csv', 'Our members,\nDraft,\n\nE-mail address,\na@b.c,', ['a@b.c']],
  ['a.csv', 'Ada L\nname\nAlan T', ['Ada L', 'name', 'Alan T']],
  ['-', 'Email\na@b.c', ['a@b.c']],
  ['a.txt', 'id\nemail\na@b.c', ['email', 'a@b.c']],
  ['a.txt', 'email\nphone', ['email', 'phone']],
  ['a.txt', 'user\n7', ['user', '7']],
  ['a.csv', 'user\nadmin', ['user', 'admin']],
  ['a.csv', 'ada\na@b.c\nd@e.f', ['ada', 'a@b.c', 'd@e.f']],
  ['a.csv', 'name_\n@email\na@b.c', ['name_', '@email', 'a@b.c']],
])('the ids in %s, %j, are %j', (name, text, ids) => {
  expect(read(text, AVATARS, [], name).map(({ id }) => id)).toEqual(ids);
});

test('--column makes any first line a heading', () => {
  expect(read('Player\nada', AVATARS, ['id=player'])).toEqual([{ id: 'ada' }]);
});

test('a first line that may be a heading is drawn, with a warning', () => {
  const file = { bytes: Buffer.from('Courriel\na@b.c'), name: 'a.csv' };
  const { table, warning } = readTable(file, AVATARS);
  expect([table.length, warning]).toEqual([2, expect.stringContaining('--column id="Courriel"')]);
});
