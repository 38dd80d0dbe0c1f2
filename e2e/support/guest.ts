// What the tests of a background in a host's page share.
import { capture } from '../../bench/pixels.js';
import { expect, pixelAt } from './test.js';

export const RED = [255, 0, 0];
export const GREEN = [0, 255, 0];
export const BLUE = [0, 0, 255];
export const WHITE = [255, 255, 255];
export const YELLOW = [255, 255, 0];

/** Orbs so large that they paint the whole box red. */
export const SOLID = {
  seed: 'a',
  colors: ['red'],
  opacity: 1,
  layout: 'fill',
  size: 4,
  count: 30,
  speed: 0,
};
export const INVISIBLE = { seed: 'a', opacity: 0, speed: 0 };

export const PAGE_STYLE = `<style>
  body { margin: 0 }
  #box { margin: 40px 100px; width: 400px; height: 200px; background: lime }
  #content { width: 40px; height: 40px; background: blue }
</style>`;
export const CONTENT = '<div id=content></div><p>Some text</p>';
export const boxWith = (style, content = CONTENT) =>
  `<div id=box style="${style}">${content}</div>`;

export function mount(page, options, target = '#box') {
  return page.evaluate(
    async ([selector, given]) => {
      window.orbs = createOrbs(selector, given);
      await orbs.ready;
    },
    [target, options],
  );
}

/** Waits until the screen has these colours at these points. */
export function expectColors(page, ...spots) {
  const colorsOf = (shown) => spots.map(([x, y]) => pixelAt(shown, x, y));
  return expect.poll(() => capture(page).then(colorsOf)).toEqual(spots.map(([, , color]) => color));
}
