import { startService } from './support/service.js';
import { save } from './support/studio.js';
import { expect, test as withSite } from './support/test.js';

const test = withSite.extend({
  service: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const service = await startService();
      await use(service);
      await service.stop();
    },
    { scope: 'worker' },
  ],
});

test("the page, the docs and the studio work under the service's policy", async ({
  page,
  service,
}) => {
  await page.goto(`${service.url}/#cards`);
  await expect(page.locator('.sample-card svg')).toHaveCount(2);
  await page.goto(`${service.url}/docs`);
  await expect(page.locator('.banner img')).toHaveJSProperty('naturalWidth', 1100);
  expect((await fetch(`${service.url}/docs/looks.webp`)).headers.get('content-type')).toBe(
    'image/webp',
  );
  await page.goto(`${service.url}/studio?tab=card&title=你好+🚀`);
  await expect(page.locator('#card')).toHaveAttribute('aria-busy', 'false');
  await expect(page.locator('.card-cover')).toBeHidden();
  await page.getByRole('tab', { name: 'Avatar' }).click();
  expect((await save(page, 'PNG')).bytes.subarray(1, 4).toString()).toBe('PNG');
});

test('another origin can load the embed scripts and read the pictures', async ({
  page,
  site,
  service,
}) => {
  const scripts = ['orbfield', 'avatar'].map(
    (name) => `<script type=module src=${service.url}/embed/${name}.js></script>`,
  );
  const html = `<!doctype html>${scripts.join('')}<orb-field style=height:200px></orb-field><orb-avatar></orb-avatar><img src=${service.url}/avatar/orb/a/svg>`;
  await page.goto(site.add(html, { 'Cross-Origin-Embedder-Policy': 'require-corp' }));
  await expect(page.locator('orbfield-layer canvas')).toBeVisible();
  await expect(page.locator('orb-avatar svg')).toBeVisible();
  await expect(page.locator('img')).toHaveJSProperty('naturalWidth', 128);
  const type = await page.evaluate(
    async (url) => (await (await fetch(url)).blob()).type,
    `${service.url}/v1/card?title=a`,
  );
  expect(type).toBe('image/png');
});

test('an SVG that is opened as a page could run no script', async ({
  page,
  service,
  complaints,
}) => {
  const url = `${service.url}/v1/avatar?id=a&format=svg&animated`;
  // No request can get a script into one, so the test puts it there, under the real headers.
  await page.route(url, async (route) => {
    const response = await route.fetch();
    const script = '<script>document.documentElement.id="ran"</script></svg>';
    await route.fulfill({ response, body: (await response.text()).replace(/<\/svg>$/, script) });
  });
  await page.goto(url);
  expect(
    await page.evaluate(() => [document.documentElement.id, document.getAnimations().length]),
  ).toEqual(['', 1]);
  expect(complaints.splice(0)).toContainEqual(expect.stringMatching(/script/i));
});
