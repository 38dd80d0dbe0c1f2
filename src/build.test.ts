// What holds for the built files. The names that they export are in exports.test.ts.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

function scriptsIn(folder, matches) {
  return readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name))
    .filter((path) => path.endsWith('.js') && matches(readFileSync(path, 'utf8')));
}

test.each(['lib', 'embed', 'site', 'fonts'])('the scripts in dist/%s are ASCII', (name) => {
  const folder = join('dist', name);
  expect(scriptsIn(folder, () => true)).not.toEqual([]);
  expect(scriptsIn(folder, (code) => /\P{ASCII}/u.test(code))).toEqual([]);
});

test('the embed scripts have no NUL byte, which HTML would replace if they were inlined', () => {
  expect(scriptsIn('dist/embed', (code) => code.includes('\0'))).toEqual([]);
});

test('OrbField is the only client component', () => {
  const clientFiles = scriptsIn('dist/lib', (code) => /^["']use client["']/.test(code));
  expect(clientFiles).toEqual([join('dist/lib/embed/react.js')]);
});

test('embed/avatar.js can be copied alone', () => {
  expect(readFileSync('dist/embed/avatar.js', 'utf8')).not.toMatch(/["'`]\.\/[^"'`]+\.js/);
});
