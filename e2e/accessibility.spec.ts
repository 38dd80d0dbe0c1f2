import { capture, psnr } from '../bench/pixels.js';
import { LOOK_NAMES } from '../src/orbs/looks/library.js';
import { PIECES } from '../src/site/gallery/pieces.js';
import { axeViolations } from './support/axe.js';
import { chooseLook, visitPiece } from './support/landing.js';
import { expect, pixelAt, test } from './support/test.js';
import { worstContrast } from './support/wcag.js';

/** All the text that has the page's own background behind it. */
const TEXT = [
  ['.accent', 3],
  ['.masthead, .lead, .button, .chosen, .window:not(.hero) .glass', 4.5],
];

// The tests paint the page themselves, which its policy would forbid.
test.use({ bypassCSP: true });

const HIDDEN_TEXT =
  '*{-webkit-text-fill-color:transparent!important;text-decoration:none!important}';

async function pictureWith(page, content) {
  const style = await page.addStyleTag({ content });
  const picture = await capture(page);
  await style.evaluate((element) => element.remove());
  return picture;
}

/** For each element: the colours of its glyphs' solid parts, and all that lies under its text. */
async function inksAndGrounds(page, selector, grounds) {
  const boxes = await page.locator(selector).evaluateAll((elements) =>
    elements.flatMap((element) => {
      const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
      const found = [];
      while (texts.nextNode()) {
        const range = new Range();
        range.selectNode(texts.currentNode);
        const { color } = getComputedStyle(texts.currentNode.parentElement);
        if (texts.currentNode.data.trim())
          found.push({ ...range.getBoundingClientRect().toJSON(), color });
      }
      return found;
    }),
  );
  // Unclipped, the word's gradient fills its box: every colour that a glyph can have.
  const word =
    selector === '.accent' &&
    (await pictureWith(page, `${HIDDEN_TEXT}.accent{background-clip:border-box!important}`));

  return boxes.map(({ left, right, top, bottom, color }) => {
    const points = [];
    for (let y = top + 2; y < bottom - 2; y += 4) {
      for (let x = left + 1; x < right - 1; x += 2) points.push([x, y]);
    }
    const read = (picture) => points.map(([x, y]) => pixelAt(picture, x, y));
    return { inks: word ? read(word) : [cssBytes(color)], grounds: read(grounds) };
  });
}

async function expectContrast(page, selector, needed, bare) {
  const texts = await inksAndGrounds(page, selector, bare);
  expect(texts.length).toBeGreaterThan(0);
  for (const { inks, grounds } of texts) {
    expect(grounds.length).toBeGreaterThan(0);
    expect(worstContrast(inks, grounds), selector).toBeGreaterThanOrEqual(needed);
  }
}

function cssBytes(color) {
  const channels = color.match(/[\d.]+/g).map(Number);
  return color.startsWith('color(') ? channels.map((channel) => channel * 255) : channels;
}

for (const colorScheme of ['light', 'dark']) {
  test.describe(`in the ${colorScheme} theme`, () => {
    test.use({ colorScheme });

    test('axe finds nothing', async ({ page, site }) => {
      await page.goto(site.url, { waitUntil: 'networkidle' });
      expect(await axeViolations(page)).toEqual([]);
    });

    for (const [hue, width] of [
      [0, 900],
      [60, 390],
      [180, 390],
      [240, 900],
      [300, 390],
    ]) {
      test(`real pixels meet WCAG AA over solid orbs of hue ${hue}`, async ({ page, site }) => {
        await page.emulateMedia({ reducedMotion: 'reduce' });
        await page.setViewportSize({ width, height: 3000 });
        await page.goto(`${site.url}?hue=${hue}`, { waitUntil: 'networkidle' });
        // Worse than any real moment: opaque orbs of every colour behind every word.
        await page.addStyleTag({
          content: `.window{min-height:0!important}.sheet{display:none}
            body::after{content:"";position:fixed;inset:0;z-index:-1;background:repeating-linear-gradient(
            90deg,var(--base) 0 4px,var(--complimentary1) 8px 12px,var(--complimentary2) 16px 20px,var(--base) 24px)}`,
        });
        const bare = await pictureWith(page, `${HIDDEN_TEXT}.accent{background:none!important}`);
        for (const [selector, needed] of TEXT) await expectContrast(page, selector, needed, bare);
      });
    }

    test('real pixels meet WCAG AA in the hero, with every other look', async ({ page, site }) => {
      await page.emulateMedia({ reducedMotion: 'reduce' });
      await page.setViewportSize({ width: 667, height: 375 });
      await page.goto(`${site.url}?seed=acme&hue=250`);
      await expect(page.locator('#look-name')).toHaveText('orbs');
      await page.addStyleTag({ content: HIDDEN_TEXT });
      for (const look of LOOK_NAMES.slice(1)) {
        await chooseLook(page, look);
        await expect(page.locator('.accent')).toHaveCSS('background-image', 'none');
        await expectContrast(page, '.masthead, .hero .column', 4.5, await capture(page));
      }
    });
  });
}

test('each piece of the gallery is live, meets WCAG AA and opens in the studio', {
  tag: '@soak',
}, async ({ page, site }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.setViewportSize({ width: 320, height: 420 });
  await page.goto(site.url);
  await page.addStyleTag({ content: HIDDEN_TEXT });
  const pieces = await page.locator('.piece').all();
  const hues = new Set();
  for (const piece of pieces) {
    await visitPiece(piece);
    const name = await piece.getAttribute('data-piece');
    await expectContrast(page, `[data-piece=${name}] .words`, 4.5, await capture(page));
    await expect(piece.getByRole('link')).toHaveAttribute(
      'href',
      new RegExp(`^studio/.*=${name}&`),
    );
    const hue = await piece.evaluate(({ style }) => style.getPropertyValue('--hue'));
    hues.add(Math.floor(hue / 45));
  }
  expect(hues.size, 'eighths of the colour wheel').toBeGreaterThanOrEqual(4);

  const { seed, finish } = PIECES.at(-1).picture;
  await pieces.at(-1).click();
  await expect(page.getByLabel('Seed', { exact: true })).toHaveValue(seed);
  await expect(page).toHaveURL(new RegExp(`finish=${finish}`));
});

test('every control works by keyboard, with a visible focus', async ({ page, site }) => {
  await page.goto(`${site.url}?hue=230`, { waitUntil: 'networkidle' });
  await expect(page.locator('#look-name')).toHaveText('orbs');
  // Paused, so that the gallery does not start to move as the focus passes through it.
  await page.locator('#pause').dispatchEvent('click');
  await expect(page.locator('#pause')).toHaveAccessibleName('Play the background');
  for (const control of await page.locator('a, button, input:checked').all()) {
    await page.keyboard.press('Tab');
    await expect(control).toBeFocused();
    await expect(control).toHaveCSS('outline', /solid 3px/);
  }
  await page.getByRole('radio', { name: 'Orbs' }).press('ArrowRight');
  await expect(page).toHaveURL(new RegExp(`look=${LOOK_NAMES[1]}$`));
  await page.locator('#pause').press('Space');
  await expect(page.locator('#pause')).toHaveAccessibleName('Pause the background');
  await page.locator('#randomise').press('Enter');
  await expect(page.getByRole('status')).toContainText('New colours');
});

test('forced colours get plain, solid text and no orbs', async ({ page, site }) => {
  await page.emulateMedia({ forcedColors: 'active', reducedMotion: 'reduce' });
  await page.goto(site.url, { waitUntil: 'networkidle' });
  await expect(page.locator('orbfield-layer canvas')).toBeHidden();
  const shown = await capture(page);
  expect(pixelAt(shown, 940, 520)).toEqual([255, 255, 255]);
  await page.addStyleTag({ content: '.accent{opacity:0}' });
  expect(psnr(shown, await capture(page))).toBeLessThan(35);
  await expect(page.locator('#randomise')).toHaveCSS('border-top-color', 'rgb(0, 0, 0)');
});
