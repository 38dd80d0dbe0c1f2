import { posix, win32 } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fileNames } from './names.js';

const filesOf = (requests) => fileNames(requests, 'png', 'card').map(({ file }) => file);

test('a name comes from the title, unless one is given', () => {
  const titles = ['Crème brûlée: it’s easy!', 'Привет, мир', '🚀', 'CON'];
  expect(filesOf(titles.map((text) => ({ text })))).toEqual([
    'creme-brulee-its-easy.png',
    'привет-мир.png',
    'card.png',
    'con_.png',
  ]);
  expect(
    fileNames(
      [
        { text: 'a', name: 'Cover.JPG' },
        { text: 'a', name: 'v1.2' },
      ],
      'png',
      'card',
    ),
  ).toEqual([
    { file: 'Cover.JPG', format: 'jpeg', isChanged: false },
    { file: 'v1.2.png', format: 'png', isChanged: false },
  ]);
});

test('a given name is never taken by a derived one', () => {
  const requests = [
    { text: 'A' },
    { text: 'a' },
    { text: 'x', name: 'a' },
    { text: 'x', name: 'a-2' },
  ];
  expect(filesOf(requests)).toEqual(['a-3.png', 'a-4.png', 'a.png', 'a-2.png']);
});

test('names stay in their folder and apart, on any file system', () => {
  const piece = fc.constantFrom(
    '..',
    '/',
    '\\',
    'a',
    'A',
    'é',
    'e\u0301',
    '.png',
    '-2',
    ' ',
    'C:',
    '\0',
    'nul',
    '汉'.repeat(99),
  );
  const text = fc.array(piece, { minLength: 1, maxLength: 4 }).map((parts) => parts.join(''));
  const requests = fc.array(fc.record({ text, name: fc.option(text, { nil: undefined }) }), {
    maxLength: 40,
    size: 'max',
  });
  fc.assert(
    fc.property(requests, (given) => {
      const files = filesOf(given);
      expect(new Set(files.map((file) => file.normalize('NFD').toLowerCase())).size).toBe(
        given.length,
      );
      for (const file of files) {
        expect([posix.basename(file), win32.basename(file)]).toEqual([file, file]);
        expect(file).not.toMatch(/^[.-]|[:\0]|^nul\./i);
        expect(Buffer.byteLength(file)).toBeLessThanOrEqual(255);
      }
    }),
    { seed: 5, numRuns: 300 },
  );
});
