import { expect } from './test.js';

/** Each look but the orbs has a script of its own. */
export const LOOK_CHUNK = /\/look-[\w-]{8}\.js$/;

/**
 * Clicks a thumbnail in the hero, and waits until the look has replaced its stand-in. For a look's
 * first choice, under reduced motion.
 */
export async function chooseLook(page, look) {
  const standIn = await page.locator(`#looks [value=${look}]`).evaluateHandle((thumbnail) => {
    thumbnail.click();
    return canvasOf().toDataURL();
  });
  await expect
    .poll(() => standIn.evaluate((before) => canvasOf().toDataURL() !== before), {
      intervals: [20],
    })
    .toBe(true);
}

/** Scrolls to a piece of the gallery, and waits until it shows more than its stand-in. */
export async function visitPiece(piece) {
  await piece.evaluate((element) =>
    element.scrollIntoView({ block: 'center', behavior: 'instant' }),
  );
  await piece.locator('canvas').first().waitFor();
}
