import { readFileSync } from 'node:fs';
import { decodePng } from '../../bench/pixels.js';
import { expect } from './test.js';

export async function openStudio(page, site, search = '') {
  await page.goto(`${site.url}studio/${search}`);
  await expect(page.locator('.contrast')).toHaveAttribute('data-grade', /./);
  // Once the web font is in, so that the sample text has its final size.
  await page.evaluate(() => document.fonts.ready);
}

export const parametersOf = (page) => Object.fromEntries(new URL(page.url()).searchParams);

/** The preview alone, square-cornered and without its text, at a size of whole pixels. */
export async function previewPicture(page, { width = 640, height = 360 } = {}) {
  await page.locator('#preview').evaluate(
    (frame, size) => {
      frame.style.cssText += `;position:fixed;top:0;left:0;z-index:9;border-radius:0;width:${size.width}px;height:${size.height}px`;
      frame.firstElementChild.style.opacity = 0;
    },
    { width, height },
  );
  // Long enough for the resize to settle, however slow the machine: both wait on the page's timers.
  await page.evaluate(async () => {
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    await new Promise((resolve) => setTimeout(resolve, 400));
  });
  return decodePng(await page.screenshot({ clip: { x: 0, y: 0, width, height } }));
}

export const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

export async function save(page, format) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    press(page, `Save ${format}`),
  ]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}
