// src/site/built-pages.test.ts follows every link. This is what needs a browser.
import { axeViolations } from './support/axe.js';
import { expect, test } from './support/test.js';

test.use({ reducedMotion: 'reduce' });

test('the docs are a click from the page, highlighted, and usable on a phone', async ({
  page,
  site,
}) => {
  await page.goto(site.url);
  await page.getByRole('navigation', { name: 'Site' }).getByRole('link', { name: 'Docs' }).click();
  const pages = page.getByRole('navigation', { name: 'Pages' });
  await pages.getByRole('link', { name: 'Embedding' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Embedding');
  await expect(pages.locator('[aria-current=page]')).toHaveText('Embedding');

  const code = page.locator('pre', { hasText: '<orb-field seed="acme"' }).first();
  const inks = await code
    .locator('span')
    .evaluateAll((spans) => new Set(spans.map((span) => getComputedStyle(span).color)).size);
  expect(inks).toBeGreaterThan(2);
  await expect(page.getByRole('button', { name: 'Copy' })).toHaveCount(
    await page.locator('pre').count(),
  );
  expect(await axeViolations(page)).toEqual([]);

  await page.setViewportSize({ width: 320, height: 568 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(pages).toBeHidden();
  await page.getByRole('button', { name: 'Menu' }).click();
  await pages.getByRole('link', { name: 'Looks' }).click();
  await expect(page.getByRole('img', { name: 'The eight looks' })).toHaveJSProperty(
    'naturalWidth',
    1440,
  );
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  expect(await axeViolations(page)).toEqual([]);
});
