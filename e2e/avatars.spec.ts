import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { decodePng, psnr } from '../bench/pixels.js';
import { fromDiceBear } from '../dist/lib/avatar/dicebear/index.js';
import { createAvatar } from '../dist/lib/avatar/index.js';
import { OrbAvatar } from '../dist/lib/embed/react-entry.js';
import { encodeAvatar } from '../dist/node/index.js';
import { SHAPES, STYLES, samplesOf } from './support/avatars.js';
import { axeViolations } from './support/axe.js';
import { COMMAND } from './support/command.js';
import { parametersOf, press, save } from './support/studio.js';
import { expect, pixelAt, STRICT_POLICY, test } from './support/test.js';

const shot = async (locator) => decodePng(await locator.screenshot());
const svgOf = (fill) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><rect width="9" height="9" fill="${fill}"/></svg>`;

async function openWithElement(page, site, html, headers = {}) {
  await page.goto(
    site.add(
      `<!doctype html><script type=module src=${site.url}embed/avatar.js></script>${html}`,
      headers,
    ),
  );
}

async function inlinePicture(page, site, svg) {
  await page.goto(site.add(`<!doctype html>${svg}`));
  return shot(page.locator('body > svg'));
}

test('the browser writes the same bytes as Node', async ({ page, site }) => {
  const samples = STYLES.flatMap(samplesOf);
  await page.goto(site.add(''));
  const theirs = await page.evaluate(
    async ([url, all]) => {
      const library = await import(url);
      return all.map((sample) => library.createAvatar(...sample));
    },
    [`${site.url}embed/avatar.js`, samples],
  );
  expect(theirs).toEqual(samples.map((sample) => createAvatar(...sample)));
});

test('a PNG shows what the browser makes of the SVG', async ({ page, site }) => {
  // With the font that the SVG asks for first.
  const font = `<style>@font-face{font-family:Poppins;font-weight:600;src:url(data:font/woff2;base64,${readFileSync('dist/fonts/poppins-latin-600-normal.woff2', 'base64')})}</style>`;
  for (const style of STYLES) {
    const svg = createAvatar('Ada King', { style, size: 256, background: 'polka-dot' });
    expect(
      psnr(await inlinePicture(page, site, font + svg), await decodePng(await encodeAvatar(svg))),
      style,
    ).toBeGreaterThan(26);
  }
});

test('every style moves if animated, and is its still picture under reduced motion', async ({
  page,
  site,
}) => {
  for (const style of STYLES) {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    const still = await inlinePicture(page, site, createAvatar('a b', { style }));
    expect(
      psnr(await inlinePicture(page, site, createAvatar('a b', { style, animated: true })), still),
    ).toBeGreaterThan(60);
    expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);

    await page.emulateMedia({ reducedMotion: 'no-preference' });
    await page.evaluate(() => {
      for (const animation of document.getAnimations()) {
        animation.pause();
        animation.currentTime = 2000;
      }
    });
    expect(psnr(await shot(page.locator('body > svg')), still), style).toBeLessThan(40);
  }
});

test("a DiceBear definition's CSS cannot reach the page", async ({ page, site }) => {
  const css = {
    type: 'element',
    name: 'style',
    children: [{ type: 'text', value: 'p,rect{color:red;fill:lime}' }],
  };
  const rect = { type: 'element', name: 'rect', attributes: { width: '9', height: '9' } };
  const style = fromDiceBear({ canvas: { width: 9, height: 9, elements: [css, rect] } });
  const picture = await inlinePicture(page, site, `${createAvatar('a', { style })}<p>Text</p>`);
  expect(pixelAt(picture, 9, 9)).toEqual([0, 255, 0]);
  await expect(page.locator('p')).toHaveCSS('color', 'rgb(0, 0, 0)');
});

test.describe('<orb-avatar>', () => {
  test('draws its attributes, live, under a strict policy', async ({ page, site }) => {
    const options = {
      style: 'identicon',
      blocks: { pie: 2, rotated: 1 },
      inverted: true,
      size: 96,
      colors: ['teal'],
    };
    const before = await inlinePicture(page, site, createAvatar('a', options));
    const after = await inlinePicture(
      page,
      site,
      createAvatar('a', { size: 96, colors: ['teal'], style: 'creature' }),
    );
    const html =
      '<orb-avatar seed=a avatar-style=identicon blocks="pie:2 rotated" inverted size=96 colors=teal title="Ada & co"></orb-avatar>';
    await openWithElement(page, site, html, { 'Content-Security-Policy': STRICT_POLICY });
    const avatar = page.getByRole('img', { name: 'Ada & co' });
    expect(psnr(await shot(avatar), before)).toBeGreaterThan(50);
    await page
      .locator('orb-avatar')
      .evaluate((element) => element.setAttribute('avatar-style', 'creature'));
    expect(psnr(await shot(avatar), after)).toBeGreaterThan(50);
    await page.locator('orb-avatar').evaluate((element) => element.toggleAttribute('animated'));
    await expect
      .poll(() => avatar.evaluate((svg) => svg.getAnimations({ subtree: true }).length))
      .toBeGreaterThan(0);
  });

  test('takes the style that its options imply', async ({ page, site }) => {
    const fine = await inlinePicture(page, site, createAvatar('a', { cells: 32 }));
    const html =
      '<orb-avatar seed=a cells=32 width=9></orb-avatar><orb-avatar name=ismail letters=1></orb-avatar>';
    await openWithElement(page, site, html);
    const [pixels, initials] = await page.locator('orb-avatar').all();
    expect(psnr(await shot(pixels.locator('svg')), fine)).toBeGreaterThan(50);
    await initials.evaluate((element) => Object.assign(element, { lang: 'tr' }));
    await expect(initials.locator('text')).toHaveText('İ');
  });

  test('warns once of a wrong attribute, and still draws', async ({ page, site, complaints }) => {
    await openWithElement(page, site, '<orb-avatar size=huge></orb-avatar>');
    await page.locator('orb-avatar').evaluate((element) => element.setAttribute('seed', 'b'));
    expect(await page.locator('orb-avatar svg').boundingBox()).toMatchObject({
      width: 128,
      height: 128,
    });
    expect(complaints.splice(0)).toEqual([expect.stringContaining('size must be a whole number')]);
  });
});

test('a hidden <OrbAvatar> does not spoil its twin', async ({ page, site }) => {
  const twin = (props) => createElement(OrbAvatar, { seed: 'q', shape: 'circle', ...props });
  const pictureWith = async (first) => {
    const twins = createElement(
      'div',
      {},
      createElement('p', { hidden: true }, first),
      twin({ id: 'it' }),
    );
    await page.goto(site.add(`<!doctype html>${renderToString(twins)}`));
    return shot(page.locator('#it'));
  };
  expect(psnr(await pictureWith(twin()), await pictureWith(null))).toBeGreaterThan(60);
});

const WRAPPERS = {
  '<orb-avatar>': ({ src = '', shape }) =>
    `<orb-avatar id=it seed=a colors=blue shape=${shape} src='${src}'></orb-avatar>`,
  '<OrbAvatar>': (props) =>
    renderToString(createElement(OrbAvatar, { id: 'it', seed: 'a', colors: ['blue'], ...props })),
};

for (const [name, htmlOf] of Object.entries(WRAPPERS)) {
  test(`${name} shows a photo in its shape, and the avatar for one that is blank or missing`, async ({
    page,
    site,
    complaints,
  }) => {
    await page.route('**/photo*', (route) =>
      route.fulfill({ contentType: 'image/svg+xml', body: svgOf('red') }),
    );
    await page.route('**/blank', (route) =>
      route.fulfill({ contentType: 'image/svg+xml', body: svgOf('none') }),
    );
    await page.route('**/missing', (route) => route.fulfill({ status: 404 }));
    const pictureWith = async (props) => {
      await openWithElement(page, site, htmlOf(props));
      return shot(page.locator('#it'));
    };
    for (const shape of SHAPES) {
      const redShape = await inlinePicture(
        page,
        site,
        createAvatar('a', { style: 'initials', text: '', shape, background: 'red' }).replace(
          /<path d="M50 27[^>]*>/,
          '',
        ),
      );
      expect(psnr(await pictureWith({ shape, src: '/photo")x' }), redShape), shape).toBeGreaterThan(
        27,
      );
    }
    const plain = await pictureWith({ shape: 'circle' });
    for (const src of ['/blank', '/missing']) {
      expect(psnr(await pictureWith({ shape: 'circle', src }), plain), src).toBeGreaterThan(60);
    }
    expect(complaints.splice(0)).toEqual([expect.stringContaining('404')]);
  });
}

test.describe('in the studio', () => {
  test.use({ viewport: { width: 1280, height: 720 }, reducedMotion: 'reduce' });

  const open = (page, site, search = '') =>
    page.goto(`${site.url}studio/?tab=avatar&seed=acme${search}`);

  test('controls change the grid, the link and what is saved', async ({ page, site }) => {
    await open(page, site);
    const tile = page.locator('.tile').nth(5);
    const before = await shot(tile.locator('svg'));
    await page.getByRole('combobox', { name: 'Style' }).selectOption('creature');
    await page.getByRole('combobox', { name: 'Accessory' }).selectOption('crown');
    await page.getByRole('combobox', { name: 'Backdrop' }).selectOption('ocean');
    expect(psnr(await shot(tile.locator('svg')), before)).toBeLessThan(20);
    await tile.click();
    const id = await tile.getAttribute('title');
    await expect.poll(() => parametersOf(page)).toMatchObject({ id, accessory: 'crown' });

    await page.reload();
    const svg = createAvatar(id, { style: 'creature', accessory: 'crown', background: 'ocean' });
    expect(`${(await save(page, 'SVG')).bytes}`).toBe(svg);
    expect(
      psnr(
        await decodePng((await save(page, 'PNG')).bytes),
        await decodePng(await encodeAvatar(svg)),
      ),
    ).toBeGreaterThan(26);
  });

  test('a kind is chosen by its picture, also with the keyboard', async ({ page, site }) => {
    await open(page, site, '&avatar-style=creature&id=a');
    const radio = (name) => page.getByRole('radio', { name, exact: true });
    const expectSaved = async (kind) =>
      expect(`${(await save(page, 'SVG')).bytes}`).toBe(
        createAvatar('a', { style: 'creature', kind }),
      );
    await expect(radio('Any of the first 12')).toBeChecked();
    await expectSaved(undefined);
    await radio('Any of the first 12').press('ArrowRight');
    await expectSaved('any');
    await radio('Coffee cup').check();
    await expect.poll(() => parametersOf(page)).toMatchObject({ kind: 'coffee-cup' });
    await page.reload();
    await expect(radio('Coffee cup')).toBeChecked();
    await radio('Any of the first 12').check();
    await expectSaved(undefined);
  });

  test('has controls for cells and for a language', async ({ page, site }) => {
    await open(page, site, '&id=ismail&avatar-style=pixels');
    await page.getByLabel('Own number of cells').check();
    expect(`${(await save(page, 'SVG')).bytes}`).toBe(createAvatar('ismail', { cells: 24 }));
    await open(page, site, '&id=ismail&avatar-style=initials');
    await page.getByRole('textbox', { name: 'Language' }).fill('tr');
    expect(`${(await save(page, 'SVG')).bytes}`).toContain('>İ<');
  });

  test('each snippet gives the avatar that shows', async ({ page, site }) => {
    const search = new URLSearchParams({
      id: `-a "b" 'c' </script>`,
      'avatar-style': 'identicon',
      blocks: 'pie:1,triangle:2',
      padding: '5,9',
      inverted: 'true',
      'match-palette': 'true',
    });
    await open(page, site, `&${search}`);
    const svg = `${(await save(page, 'SVG')).bytes}`;
    await press(page, 'Get the code');
    const codeOf = async (label) => {
      await page.getByRole('radio', { name: label }).check();
      return page.locator('dialog[open] code').textContent();
    };
    const command = (await codeOf('Command')).replace(
      'npx orbfield',
      `"${process.execPath}" "${COMMAND}"`,
    );
    expect(`${execSync(command.replace('--out avatar.png', '--format svg --out -'))}`).toBe(svg);
    const script = (await codeOf('JavaScript')).replace(/^import.*/, '');
    expect(new Function('createAvatar', `${script}; return svg`)(createAvatar)).toBe(svg);
    await page.goto(site.add(`<!doctype html>${await codeOf('HTML')}`));
    expect(
      psnr(await shot(page.locator('orb-avatar svg')), await inlinePicture(page, site, svg)),
    ).toBeGreaterThan(50);
  });

  for (const [style, width] of [
    ['identicon', 1280],
    ['creature', 320],
  ]) {
    test(`the ${style} controls pass axe and fit ${width} px`, async ({ page, site }) => {
      await page.setViewportSize({ width, height: 720 });
      await open(page, site, `&avatar-style=${style}`);
      expect(await axeViolations(page)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    });
  }
});

test("the landing page's strip loads when near, and follows the palette", async ({
  page,
  site,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto(`${site.url}?seed=acme&hue=230`, { waitUntil: 'networkidle' });
  expect(await page.evaluate(() => !!customElements.get('orb-avatar'))).toBe(false);
  const first = page.locator('.strip orb-avatar').first();
  await page.locator('.strip').scrollIntoViewIfNeeded();
  const before = await shot(first.locator('svg'));
  await press(page, 'Randomise Colors');
  await expect(first).toHaveAttribute(
    'hue',
    await page.evaluate(() => document.documentElement.style.getPropertyValue('--hue')),
  );
  expect(psnr(await shot(first.locator('svg')), before)).toBeLessThan(30);
});
