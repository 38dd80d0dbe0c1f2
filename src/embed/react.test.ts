import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { allOptions } from '../avatar/all-options.js';
import { orbsDeclarations } from '../orbs/options.js';
import { OrbAvatar, OrbField } from './react-entry.js';

const allNull = (names) => Object.fromEntries(names.map((name) => [name, null]));

test.each([
  ['OrbField', OrbField, Object.keys(orbsDeclarations), { preset: 'riso' }],
  ['OrbAvatar', OrbAvatar, [...Object.keys(allOptions), 'seed', 'avatarStyle'], { src: 'a.png' }],
])('a null prop of %s is unset', (_, component, names, others) => {
  const render = (props) => renderToString(createElement(component, props));
  expect(render({ ...allNull(names), ...others })).toBe(render(others));
});

const serverHtml = (props) => renderToString(createElement(OrbField, { seed: 'a', ...props }));

test("a server's still takes a variable's fallback, and leaves out what it cannot know", () => {
  const colors = ['var(--a, var(--b, red))', 'currentcolor', 'hsl(var(--c, 240 100% 50%))'];
  expect(serverHtml({ colors, background: 'light-dark(white, black)' })).toBe(
    serverHtml({ colors: ['red', 'blue'] }),
  );
});

test("a server's still is grey if it knows none of the colours, and holds none of their text", () => {
  const html = serverHtml({ colors: ['var(--a"><b>)', 'color-mix(in oklab, red, blue)'] });
  expect(new Set(html.match(/#[\da-f]{6}\b/g))).toEqual(new Set(['#94a3b8']));
  expect(html).not.toContain('--a');
});
