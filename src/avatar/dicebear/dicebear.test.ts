import { readdirSync, readFileSync } from 'node:fs';
import { Avatar, Style } from '@dicebear/core';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { psnr } from '../../../bench/pixels.js';
import { encodeAvatar } from '../../node/index.js';
import { createAvatar } from '../index.js';
import { fromDiceBear } from './index.js';

const FOLDER = 'node_modules/@dicebear/styles/dist';
const FILES = readdirSync(FOLDER).filter((name) => name.endsWith('.json'));

const pictureOf = async (svg) => PNG.sync.read(Buffer.from(await encodeAvatar(svg)));
const use = (name) => ({ type: 'component', name });
const square = (attributes) => ({
  type: 'element',
  name: 'rect',
  attributes: { width: '10', height: '10', ...attributes },
});
const component = (...elements) => ({ width: 10, height: 10, variants: { only: { elements } } });
const definition = (elements, more = {}) => ({
  canvas: { width: 10, height: 10, elements },
  ...more,
});

test('all 63 styles draw what DiceBear does, with their credit', async () => {
  expect(FILES).toHaveLength(63);
  for (const file of FILES) {
    const json = JSON.parse(readFileSync(`${FOLDER}/${file}`, 'utf8'));
    const ours = createAvatar('ada', {
      style: fromDiceBear(json),
      size: 100,
      background: 'transparent',
    });
    const theirs = new Avatar(new Style(json), {
      seed: 'ada',
      size: 100,
      backgroundColor: [],
    }).toString();
    expect(ours, file).toContain(/<dc:rights>.*<\/dc:rights>/.exec(theirs)[0]);
    const picture = await pictureOf(ours);
    expect(picture.data.some(Boolean), file).toBe(true);
    expect(psnr(picture, await pictureOf(theirs)), file).toBeGreaterThan(40);
  }
});

test('older spellings give the same pictures', () => {
  const written = (key, range) =>
    definition([{ type: 'component', [key]: 'dot' }], {
      components: {
        dot: {
          ...component(square({ fill: { type: 'color', [key]: 'ink' } })),
          rotate: range(-40, 40),
          translate: { x: range(0, 9) },
        },
      },
      colors: { ink: { values: ['#ff0000', '#0000ff'] } },
    });
  const old = written('value', (min, max) => [min, max]);
  expect(() => new Style(old)).toThrow();
  const styles = [old, written('name', (min, max) => ({ min, max }))].map((json) =>
    fromDiceBear(json),
  );
  const [one, other] = styles.map((style) => createAvatar('a', { style }));
  expect(one).toBe(other);
  expect(one).toMatch(/rotate\(/);
});

test('two avatars of one seed share no id if an option differs', () => {
  const style = fromDiceBear(readFileSync(`${FOLDER}/thumbs.min.json`, 'utf8'));
  const [one, other] = ['themed', 'red'].map((background) =>
    createAvatar('a', { style, background }).match(/ id="[^"]+/g),
  );
  expect(one.filter((id) => other.includes(id))).toEqual([]);
});

const doubling = Object.fromEntries(
  Array.from({ length: 30 }, (_, level) => [
    `c${level}`,
    level === 29 ? component(square()) : component(use(`c${level + 1}`), use(`c${level + 1}`)),
  ]),
);

test.each([
  [definition([use('a')], { components: { a: component(use('a')) } }), 'includes itself: a → a'],
  [
    definition([], { components: { a: component(use('b')), b: { extends: 'a' } } }),
    'includes itself: a → b → a',
  ],
  [definition([use('ghost')]), 'has no component "ghost", which its canvas uses'],
  [definition([use('c0')], { components: doubling }), 'more than 50,000 elements'],
  [definition([{ type: 'element', name: 'script' }]), 'is not valid'],
  ['{"canvas": ', 'is not JSON'],
  [null, 'is not valid'],
])('a wrong definition gets a clear error: %#', (json, message) => {
  expect(() => fromDiceBear(json)).toThrow(message);
});

test("a definition's CSS still styles its picture", async () => {
  const css = {
    type: 'element',
    name: 'style',
    children: [{ type: 'text', value: '.a{fill:#00ff00}' }],
  };
  const svg = createAvatar('a', { style: fromDiceBear(definition([css, square({ class: 'a' })])) });
  expect(svg).not.toContain('<style');
  expect([...(await pictureOf(svg)).data.subarray(0, 4)]).toEqual([0, 255, 0, 255]);
});

const red = square({ fill: '#ff0000' });
const text = (value) => ({ type: 'element', name: 'desc', children: [{ type: 'text', value }] });
const ILL = 'A\u001b\0\ud800\uffffB';

test.each([
  ['its credit', definition([red], { meta: { license: { name: ILL } } })],
  ['a text', definition([red, text(ILL)])],
  ['an attribute', definition([square({ fill: '#ff0000\b', class: ILL })])],
  ['an option', definition([red]), { title: ILL }],
  ['a second size', definition([red], { attributes: { width: '1', viewBox: '0 0 1 1' } })],
  [
    'a second href',
    definition([{ ...use('a'), attributes: { href: '#b' } }], {
      components: { a: component(red) },
    }),
  ],
])('%s cannot make the SVG ill-formed', async (_, json, options) => {
  const { data } = await pictureOf(createAvatar('a', { style: fromDiceBear(json, options) }));
  expect([...data.subarray(-4)]).toEqual([255, 0, 0, 255]);
});
