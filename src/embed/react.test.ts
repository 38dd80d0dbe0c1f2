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
