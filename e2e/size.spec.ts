import { capture, psnr } from '../bench/pixels.js';
import { FIRST_SCRIPT_BUDGET, gzippedSize, withStaticImports } from './support/first-script.js';
import { expect, PIXI_CHUNK, test } from './support/test.js';

const WEBGL_BUDGET = 70_000;

const ADDRESSES = {
  'the page': (site) => site.url,
  'the element': (site) =>
    site.add(
      `<script type=module src=${site.url}embed/orbfield.js></script><orb-field style=height:400px>`,
    ),
};

async function firstScriptsOf(address) {
  const html = await (await fetch(address)).text();
  const [, entry] = /<script type="?module[^>]* src="?([^">]+)/.exec(html);
  return withStaticImports(new URL(entry, address).href);
}

for (const [name, addressOf] of Object.entries(ADDRESSES)) {
  test(`${name} shows its still after ${FIRST_SCRIPT_BUDGET} bytes of script at most`, async ({
    page,
    site,
  }) => {
    const address = addressOf(site);
    const first = await firstScriptsOf(address);
    // Every other script is left hanging.
    await page.route(/\.js$/, (route) => first.has(route.request().url()) && route.continue());
    await page.goto(address, { waitUntil: 'domcontentloaded' });
    const canvas = page.locator('orbfield-layer canvas');
    await expect(canvas).toBeVisible();
    const shown = await capture(page);
    await canvas.evaluate((element) => element.remove());
    expect(psnr(shown, await capture(page))).toBeLessThan(35);
    expect(gzippedSize(first.values())).toBeLessThanOrEqual(FIRST_SCRIPT_BUDGET);
  });

  test(`${name} fetches ${WEBGL_BUDGET} bytes for WebGL at most`, async ({ page, site }) => {
    const address = addressOf(site);
    const request = page.waitForRequest(PIXI_CHUNK);
    await page.goto(address);
    const scripts = await withStaticImports((await request).url());
    for (const url of (await firstScriptsOf(address)).keys()) scripts.delete(url);
    expect(gzippedSize(scripts.values())).toBeLessThanOrEqual(WEBGL_BUDGET);
  });
}
