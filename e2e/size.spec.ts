import { gzipSync } from 'node:zlib';
import { capture, psnr } from '../bench/pixels.js';
import { expect, PIXI_CHUNK, test } from './support/test.js';

const gzipped = async (url) => gzipSync(await (await fetch(url)).arrayBuffer()).length;

for (const [name, budget, entry, addressOf] of [
  ['the page', 10_000, /index-.*\.js/, (site) => site.url],
  [
    'the element',
    12_000,
    /orbfield\.js/,
    (site) =>
      site.add(
        `<script type=module src=${site.url}embed/orbfield.js></script><orb-field style=height:400px>`,
      ),
  ],
]) {
  test(`${name} shows its still after ${budget} bytes of script at most`, async ({
    page,
    site,
  }) => {
    // Every other script is left hanging.
    let entryUrl = '';
    await page.route(/\.js$/, (route) => {
      if (!entry.test(route.request().url())) return;
      entryUrl = route.request().url();
      return route.continue();
    });
    await page.goto(addressOf(site), { waitUntil: 'domcontentloaded' });
    const canvas = page.locator('orbfield-layer canvas');
    await expect(canvas).toBeVisible();
    const shown = await capture(page);
    await canvas.evaluate((element) => element.remove());
    expect(psnr(shown, await capture(page))).toBeLessThan(35);
    expect(await gzipped(entryUrl)).toBeLessThanOrEqual(budget);
  });

  test(`${name} fetches a Pixi chunk of 70 kB at most`, async ({ page, site }) => {
    const chunk = page.waitForRequest(PIXI_CHUNK);
    await page.goto(addressOf(site));
    expect(await gzipped((await chunk).url())).toBeLessThanOrEqual(70_000);
  });
}
