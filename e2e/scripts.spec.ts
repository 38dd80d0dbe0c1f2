// The embed scripts, as content management systems and their optimisers serve them.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { capture, psnr } from '../bench/pixels.js';
import { expect, STRICT_POLICY, test } from './support/test.js';

test.use({ viewport: { width: 320, height: 180 } });

const SCRIPT_HEADERS = { 'Content-Type': 'text/javascript' };

/** Needs the scheduler, WebGL, and chunks that import one another. */
const FIELD = '<orb-field id=field seed=acme look=silk finish=halftone><h1>Hello</h1></orb-field>';

const readScript = (name) => readFileSync(`dist/embed/${name}`, 'utf8');

function recordScripts(page) {
  const urls = [];
  page.on('request', (request) => request.resourceType() === 'script' && urls.push(request.url()));
  return urls;
}

async function expectWorkingField(page) {
  await expect.poll(() => page.evaluate(() => field.orbs?.renderer)).toBe('webgl');
  await expect.poll(() => page.evaluate(() => field.orbs.time)).toBeGreaterThan(0);
  const type = await page.evaluate(async () => (await field.orbs.toBlob({ width: 16 })).type);
  expect(type).toBe('image/png');
  const shown = await capture(page);
  await page.locator('#field orbfield-layer').evaluate((layer) => {
    layer.style.setProperty('opacity', '0', 'important');
  });
  expect(psnr(shown, await capture(page))).toBeLessThan(35);
}

test.describe('the module', () => {
  for (const name of ['orbfield.js?ver=6.8', 'renamed.min.js']) {
    test(`works as ${name}, and is fetched once`, async ({ page, site }) => {
      const url = `${site.url}embed/${name}`;
      await page.route('**/renamed.min.js', (route) =>
        route.fulfill({ headers: SCRIPT_HEADERS, body: readScript('orbfield.js') }),
      );
      const scripts = recordScripts(page);
      await page.goto(
        site.add(`<!doctype html><script type=module src="${url}"></script>${FIELD}`),
      );
      await expectWorkingField(page);
      expect(scripts.filter((script) => /\/(orbfield|renamed)[^/]*$/.test(script))).toEqual([url]);
    });
  }
});

test.describe('the classic script', () => {
  test('works joined with careless scripts and itself, under a strict policy', async ({
    page,
    site,
  }) => {
    const classic = readScript('orbfield.classic.js');
    const before = 'window.first = 1 // No semicolon, and no last line break';
    const after = '(function () { undeclared = 2 })()';
    const url = site.add(before + classic + classic + after, SCRIPT_HEADERS);
    const scripts = recordScripts(page);
    await page.goto(
      site.add(`<!doctype html>${FIELD}<script src=${url}></script>`, {
        'Content-Security-Policy': STRICT_POLICY,
      }),
    );
    await expectWorkingField(page);
    expect(await page.evaluate(() => [window.first, window.undeclared])).toEqual([1, 2]);
    expect(scripts).toEqual([url]);
  });

  test('works from file://, ahead of the markup, and adds one global', async ({ page }, info) => {
    mkdirSync(info.outputDir, { recursive: true });
    writeFileSync(info.outputPath('copy.js'), readScript('orbfield.classic.js'));
    writeFileSync(
      info.outputPath('page.html'),
      `<!doctype html><script>const known = Object.keys(window)</script><script src=copy.js></script>
      ${FIELD.replace('seed=acme', 'hue=120 css-target=footer')}<footer>Later</footer>`,
    );
    await page.goto(pathToFileURL(info.outputPath('page.html')).href);
    await expectWorkingField(page);
    await expect(page.locator('footer')).toHaveCSS('--hue', '120');
    const outcome = await page.evaluate(() => ({
      added: Object.keys(window).filter((name) => !known.includes(name)),
      names: Object.keys(Orbfield).sort(),
      hue: Orbfield.createOrbs('footer', { hue: 40 }).palette.hue,
    }));
    expect(outcome).toEqual({
      added: ['Orbfield'],
      names: ['ColorPalette', 'colorsFromImage', 'createOrbs', 'presets'],
      hue: 40,
    });
  });
});
