import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { OrbAvatar } from '../embed/react-entry.js';
import { createAvatar, renderGroup, selectAvatar } from './index.js';

const html = (props) => renderToString(createElement(OrbAvatar, { seed: 'a', ...props }));

test.each([
  [{ kind: 'cat' }, 'creature'],
  [{ accent: 'red', text: null }, 'creature'],
  [{ text: 'AB', name: 'Ada' }, 'initials'],
  [{ multicolor: false }, 'identicon'],
  [{ complexity: 2, cell: 'circle' }, 'pixels'],
  [{ complexity: 2, shapeTypes: ['line'] }, 'shapes'],
  [{ cells: 32 }, 'pixels'],
  [{ name: 'Ada', lang: 'tr', hue: 20, kind: undefined }, 'orb'],
])('%j implies %s', (options, style) => {
  const named = { ...options, style };
  expect(selectAvatar('a', options).style).toBe(style);
  expect(createAvatar('a', options)).toBe(createAvatar('a', named));
  expect(renderGroup(['a', 'b'], options)).toBe(renderGroup(['a', 'b'], named));
  expect(html(options)).toBe(html({ ...options, avatarStyle: style }));
});

test("a component's lang is also its span's, whatever it holds", () => {
  const props = { avatarStyle: 'initials', name: 'ismail' };
  expect(html({ ...props, lang: 'tr' })).toMatch(/^<span lang="tr".*>İ</);
  expect(html({ ...props, lang: '' })).toMatch(/^<span lang="".*>I</);
});

test("a component's width, or a style that it names, is not overruled", () => {
  expect(html({ width: 40, height: 40 })).toBe(html({}));
  expect(html({ avatarStyle: 'orb', kind: 'cat' })).toBe(html({}));
});

test("a component with two styles' options warns once, and draws the default", () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const mixed = { kind: 'cat', text: 'AB' };
  expect([html(mixed), html(mixed)]).toEqual([html({}), html({})]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('kind is for creature')]]);
  warn.mockRestore();
});
