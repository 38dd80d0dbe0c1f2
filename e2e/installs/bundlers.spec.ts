// Production builds of the installed tarball. Minifiers and tree shaking differ, so each is run.
import { capture, psnr } from '../../bench/pixels.js';
import { createAvatar } from '../../dist/lib/avatar/index.js';
import { FIRST_SCRIPT_BUDGET, gzippedSize, withStaticImports } from '../support/first-script.js';
import { expect } from '../support/test.js';
import { expectOrbs, shareOf, test } from './consumer.js';

/** webpack's script is a classic one, which these pages, having no charset, read as Latin-1. */
const SCRIPT_TYPES = {
  webpack: 'text/javascript',
  vite: 'module',
  esbuild: 'module',
  rollup: 'module',
};

/** Gzipped bytes for a bundler's own loader, and for its finer chunks. */
const BUNDLER_OVERHEAD = 2000;

/** Initials for these need patterns that are not ASCII in the source. */
const NAMES = ['الحسن البصري', 'เอก ใจดี', 'ジョン・スミス'];

for (const [bundler, scriptType] of Object.entries(SCRIPT_TYPES)) {
  /** Builds the app and opens it. Gives its script's URL. */
  async function openBuilt({ page, site, consumer }, app, body = '') {
    consumer.run(`node bundlers/build.js ${bundler} ${app}`);
    const url = `${consumer.url}out/${bundler}/${app}/main.js`;
    const html = `<!doctype html><body>${body}<script type=${scriptType} src=${url}></script>`;
    await page.goto(site.add(html, { 'Content-Type': 'text/html' }));
    return url;
  }

  test.describe(bundler, () => {
    test('orbs move, after a small first script', async ({ page, site, consumer }) => {
      const url = await openBuilt({ page, site, consumer }, 'orbs');
      expect(await page.evaluate(() => orbs.ready.then(() => orbs.renderer))).toBe('webgl');
      await expectOrbs(page);
      const before = await capture(page);
      await expect.poll(async () => psnr(before, await capture(page))).toBeLessThan(40);

      const first = [...(await withStaticImports(url)).values()];
      expect(gzippedSize(first)).toBeLessThanOrEqual(FIRST_SCRIPT_BUDGET + BUNDLER_OVERHEAD);
      // orbsSvg comes from the same entry point, and is not imported.
      expect(first.join()).not.toContain('radialGradient');
    });

    test('importing the element defines it', async ({ page, site, consumer }) => {
      const field = '<orb-field seed=acme colors=red style=height:400px></orb-field>';
      await openBuilt({ page, site, consumer }, 'element', field);
      await expectOrbs(page);
    });

    test('avatars draw, as they do under Node', async ({ page, site, consumer }) => {
      const avatar = '<orb-avatar seed=a colors=red size=400></orb-avatar>';
      await openBuilt({ page, site, consumer }, 'avatar', avatar);
      await expect.poll(() => shareOf(page, 0)).toBeGreaterThan(0.03);
      expect(await page.evaluate(() => document.characterSet)).not.toBe('UTF-8');
      for (const name of NAMES) {
        const options = { style: 'initials', name };
        const drawn = await page.evaluate((given) => window.createAvatar('a', given), options);
        expect(drawn).toBe(createAvatar('a', options));
      }
    });
  });
}
