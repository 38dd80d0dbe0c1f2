import { stripFile } from '../../src/site/thumbnail-strip.js';
import { expect } from './test.js';

/** Each look but the orbs has a script of its own. */
export const LOOK_CHUNK = /\/look-[\w-]{8}\.js$/;

/** A look's stand-in is painted this wide, and the look itself wider. */
const STAND_IN_WIDTH = 48;

/** Waits until the background in the element shows its look. For reduced motion, where nothing fades. */
async function expectLookIn(holder) {
  const widthOf = (element) => element.querySelector('orbfield-layer') && canvasOf(element).width;
  await expect
    .poll(async () => (await holder.evaluate(widthOf)) ?? 0, { intervals: [20] })
    .toBeGreaterThan(STAND_IN_WIDTH);
}

export async function chooseLook(page, look) {
  await page.getByRole('radio', { name: look }).check();
  await expectLookIn(page.locator('#backdrop'));
}

export function scrollTo(locator) {
  return locator.evaluate((element) =>
    element.scrollIntoView({ block: 'center', behavior: 'instant' }),
  );
}

export async function visitPiece(piece) {
  await scrollTo(piece);
  await expectLookIn(piece);
}

/** The thumbnails follow the hue only once their picture has arrived. */
export async function expectThumbnails(page, hue) {
  const radio = page.getByRole('radio').last();
  await expect
    .poll(() => radio.evaluate(({ style }) => style.backgroundImage))
    .toContain(stripFile('light', hue));
  await radio.evaluate(({ style }) => {
    const [, src] = style.backgroundImage.split('"');
    return Object.assign(new Image(), { src }).decode();
  });
}
