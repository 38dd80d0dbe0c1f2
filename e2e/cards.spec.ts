import { execSync } from 'node:child_process';
import { decodePng, psnr } from '../bench/pixels.js';
import { renderCard } from '../dist/node/index.js';
import { toHsl } from '../src/core/color.js';
import { hueTurn } from '../src/core/math.js';
import { axeViolations } from './support/axe.js';
import { COMMAND } from './support/command.js';
import { parametersOf, press, save } from './support/studio.js';
import { expect, test } from './support/test.js';
import { SCRIPTS } from './support/titles.js';

const ENGINE_FILES = /\.wasm$|engine-.*\.js$|(inter|noto|twemoji).*\.woff2$/;

test.use({ viewport: { width: 1280, height: 720 }, reducedMotion: 'reduce' });

const settled = (page) => expect(page.locator('#card')).toHaveAttribute('aria-busy', 'false');
const onCard = (page, label) =>
  page.getByRole('textbox', { name: `${label}, on the card`, exact: true });

async function openCards(page, site, parameters = {}) {
  const search = new URLSearchParams({ tab: 'card', seed: 'acme', ...parameters });
  await page.goto(`${site.url}studio/?${search}`);
  await settled(page);
}

/** The card alone, at 1200×630. */
async function shown(page) {
  await settled(page);
  await page.locator('#card').evaluate(async (card) => {
    card.style.cssText += ';position:fixed;top:0;left:0;z-index:9;border-radius:0;width:1200px';
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    await document.fonts.ready;
  });
  return decodePng(await page.screenshot({ clip: { x: 0, y: 0, width: 1200, height: 630 } }));
}

test('the engine loads on its own tab alone, behind a loading state', async ({ page, site }) => {
  const asked = [];
  page.on('request', (request) => ENGINE_FILES.test(request.url()) && asked.push(request.url()));
  await page.goto(`${site.url}#cards`);
  await expect(page.locator('.sample-card svg')).toHaveCount(2);
  await page.goto(`${site.url}studio/`, { waitUntil: 'networkidle' });
  expect(asked).toEqual([]);

  let release = () => {};
  const held = new Promise((resolve) => {
    release = resolve;
  });
  await page.route(/\.wasm$/, (route) => held.then(() => route.continue()));
  await page.getByRole('tab', { name: 'Card' }).click();
  await expect(page.getByText('Loading the card engine')).toBeVisible();
  release();
  await expect(onCard(page, 'Title')).toBeVisible();
  await expect(page.getByText('Loading the card engine')).toBeHidden();
  expect(asked.filter((url) => url.endsWith('.woff2'))).toEqual([]);
});

test('an engine that does not load says so, and can be tried again', async ({
  page,
  site,
  complaints,
}) => {
  await page.route(/\.wasm$/, (route) => route.abort(), { times: 1 });
  await openCards(page, site, { title: 'Kept' });
  await expect(page.getByText('the card engine did not load')).toBeVisible();
  await press(page, 'Try again');
  await expect(onCard(page, 'Title')).toHaveValue('Kept');
  complaints.length = 0;
});

test('typing on the card moves the shapes, and the link brings it all back', async ({
  page,
  site,
}) => {
  await openCards(page, site, { 'card-style': 'shapes', title: 'Hi', 'align-x': 'start' });
  const places = () =>
    page
      .locator('.card-art > [transform]')
      .evaluateAll((all) => all.map((one) => one.getAttribute('transform')));
  const before = await places();
  await onCard(page, 'Title').click();
  await page.keyboard.press('End');
  await page.keyboard.type(', & welcome to a <much> longer title');
  await onCard(page, 'Subtitle').click();
  await page.keyboard.type('100% "new"');
  await page.keyboard.press('Escape');
  await settled(page);
  expect(await places()).not.toEqual(before);

  const texts = { title: 'Hi, & welcome to a <much> longer title', subtitle: '100% "new"' };
  await expect.poll(() => parametersOf(page)).toMatchObject(texts);
  await page.mouse.move(1279, 719);
  const typed = await shown(page);
  await page.reload();
  expect(psnr(await shown(page), typed)).toBeGreaterThan(50);
});

test('the sample is typed over, a new line keeps the first in view, and one undo takes it back', async ({
  page,
  site,
}) => {
  await openCards(page, site);
  const title = onCard(page, 'Title');
  const sample = await title.inputValue();
  await title.click();
  await page.keyboard.type('Mine\n');
  await expect(title).toHaveValue('Mine\n');
  await expect(title).toHaveCSS('height', '136px');
  expect(await title.evaluate((field) => field.scrollTop)).toBe(0);
  await expect
    .poll(() => parametersOf(page))
    .toEqual({ seed: 'acme', tab: 'card', title: 'Mine\n' });
  await page.keyboard.press('Control+z');
  await expect(title).toHaveValue(sample);
});

test('a text being edited lies where the card draws it', async ({ page, site }) => {
  for (const title of ['How we cut build times in half with one flag', SCRIPTS.arabic[0]]) {
    await openCards(page, site, { title, 'align-x': 'center' });
    const drawn = await shown(page);
    await onCard(page, 'Title').evaluate((field) => {
      field.nextElementSibling.hidden = true;
      field.focus();
    });
    await expect(onCard(page, 'Title')).toHaveClass('lit');
    expect(psnr(await shown(page), drawn)).toBeGreaterThan(24);
  }
});

test('each button randomises its own thing, and undoes', async ({ page, site }) => {
  await openCards(page, site, { 'card-style': 'shapes' });
  const look = async () => {
    await settled(page);
    return page.evaluate(() => ({
      Alignment: ['left', 'top']
        .map((side) => document.querySelector('#card textarea').style[side])
        .join(),
      Colours: document.querySelector('.card-art > rect').getAttribute('fill'),
      Shapes: [...document.querySelectorAll('.card-art > [transform]')]
        .map((shape) => shape.getAttribute('transform'))
        .join(),
    }));
  };
  const before = await look();
  for (const [name, changed] of [
    ['Colours', ['Colours']],
    ['Shapes', ['Shapes']],
    ['Alignment', ['Alignment', 'Shapes']],
  ]) {
    await press(page, name);
    const after = await look();
    const different = Object.keys(before).filter((part) => after[part] !== before[part]);
    expect(different).toContain(name);
    expect(changed).toEqual(expect.arrayContaining(different));
    await press(page, 'Undo');
    expect(await look()).toEqual(before);
  }
});

for (const style of ['orbs', 'shapes']) {
  test(`what is saved is what was seen, and what Node makes: ${style}`, async ({ page, site }) => {
    const title = ['thai', 'japanese', 'emoji', 'hebrew'].map((name) => SCRIPTS[name][0]).join(' ');
    await openCards(page, site, {
      title,
      site: 'a.b',
      hue: 20,
      'card-style': style,
      'card-scale': 2,
    });
    const options = { title, site: 'a.b', hue: 20, seed: 'acme', style };
    const png = await save(page, 'PNG');
    expect(png.name).toMatch(/^orbfield-.*-2400x1260\.png$/);
    expect(
      psnr(await decodePng(png.bytes), await decodePng(await renderCard({ ...options, scale: 2 }))),
    ).toBeGreaterThan(55);
    expect(`${(await save(page, 'SVG')).bytes}`).toBe(
      `${await renderCard({ ...options, scale: 2, format: 'svg' })}`,
    );
    expect(psnr(await shown(page), await decodePng(await renderCard(options)))).toBeGreaterThan(31);
  });
}

test('the tab opens on a poster of the background, and saves what Node makes', async ({
  page,
  site,
}) => {
  await page.goto(`${site.url}studio/?seed=acme&look=glow&finish=stipple&theme=dark&time=0`);
  await page.getByRole('tab', { name: 'Card' }).click();
  await expect(page.getByLabel('Match my background')).toBeChecked();
  const texts = { title: 'Hello', label: 'News', author: 'Ada Lovelace', date: '4 May' };
  for (const [name, text] of Object.entries(texts)) {
    await page.getByRole('textbox', { name: new RegExp(`^${name}$`, 'i') }).fill(text);
  }
  const background = { look: 'glow', finish: 'stipple', theme: 'dark' };
  const made = await renderCard({ style: 'poster', seed: 'acme', ...texts, ...background });
  const png = await save(page, 'PNG');
  expect(png.name).toMatch(/-1200x630\.png$/);
  expect(png.bytes.length).toBeLessThan(600_000);
  expect(psnr(await decodePng(png.bytes), await decodePng(made))).toBeGreaterThan(45);
  expect(psnr(await shown(page), await decodePng(made))).toBeGreaterThan(28);
});

test('a poster shows only the controls that apply, and an old link its old card', async ({
  page,
  site,
}) => {
  await openCards(page, site, { look: 'silk' });
  await expect(page.locator('.card-art image')).toHaveCount(0);
  await expect(page.getByLabel('Match my background')).toBeHidden();
  await page.getByRole('radio', { name: 'Poster' }).check();
  await expect(page.locator('.card-art image')).toHaveCount(1);
  await page.getByLabel('Match my background').click();
  await expect(page.getByRole('combobox', { name: 'Look' })).toHaveValue('silk');
  await page.getByRole('combobox', { name: 'Preset' }).selectOption('aurora');
  await expect(page.getByRole('combobox', { name: 'Look' })).toBeHidden();
  await expect(page.getByRole('slider', { name: 'Hue' })).toBeHidden();
  await press(page, 'Get the code');
  await expect(page.locator('dialog[open] code')).toContainText('--background-preset aurora');
});

test('the command that it gives makes the same card', async ({ page, site }) => {
  await openCards(page, site, {
    title: `--It's $HOME \`id\`\n"two"`,
    colors: 'f00,00f',
    theme: 'dark',
  });
  const { bytes } = await save(page, 'SVG');
  await press(page, 'Get the code');
  const command = (await page.locator('dialog[open] code').textContent())
    .replace('npx orbfield', `"${process.execPath}" "${COMMAND}"`)
    .replace('--out card.png', '--format svg --out -');
  expect(`${execSync(command)}`).toBe(`${bytes}`);
});

test('it names a missing glyph, a bad logo and an empty title', async ({ page, site }) => {
  await openCards(page, site, { title: 'Ꭰ' });
  await expect(page.getByText('CHEROKEE LETTER A')).toBeVisible();
  const logoInput = page.getByRole('group', { name: 'Logo' }).locator('[type=file]');
  await logoInput.setInputFiles('README.md');
  await expect(page.getByText('The logo must be a PNG')).toBeVisible();
  const buffer = Buffer.from(
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle r="9" fill="var(--a)"/></svg>',
  );
  await logoInput.setInputFiles({ name: 'logo.svg', mimeType: 'image/svg+xml', buffer });
  await expect(page.getByText(/a CSS variable.*No font has/)).toBeVisible();
  await logoInput.setInputFiles('public/favicon.svg');
  await expect(page.locator('#card image')).toBeVisible();
  expect(`${(await save(page, 'SVG')).bytes}`).toContain('<image');
  await onCard(page, 'Title').fill('');
  await settled(page);
  await press(page, 'Save PNG');
  await expect(page.getByText('give the card a title')).toBeVisible();
});

test("one tab's reset leaves the other's work", async ({ page, site }) => {
  await openCards(page, site, { title: 'Mine', count: 3 });
  await press(page, 'Reset');
  await expect
    .poll(() => parametersOf(page))
    .toEqual({ seed: 'acme', count: '3', 'card-style': 'poster', tab: 'card' });
});

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 320],
]) {
  test(`the editor passes axe and fits ${width} px in the ${colorScheme}`, async ({
    page,
    site,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 720 });
    await openCards(page, site, { 'card-style': 'poster', 'card-look': 'mesh' });
    expect(await axeViolations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  });
}

test("the landing page's cards follow its palette", async ({ page, site }) => {
  await page.goto(`${site.url}?seed=acme#cards`);
  await expect(page.getByRole('img', { name: 'Every post gets a card' })).toBeVisible();
  const canvas = page.locator('.sample-card canvas').first();
  /** How far, in degrees, the hue of the card's top left is from the page's. */
  const hueGap = async () => {
    await canvas.scrollIntoViewIfNeeded();
    const [rgb, hue] = await canvas.evaluate((shown) => {
      const copy = new OffscreenCanvas(1, 1).getContext('2d');
      copy.drawImage(shown, 0, 0);
      const pageHue = document.documentElement.style.getPropertyValue('--hue');
      return [[...copy.getImageData(0, 0, 1, 1).data], Number.parseFloat(pageHue)];
    });
    return Math.abs(hueTurn(toHsl(rgb.map((byte) => byte / 255))[0], hue));
  };
  await expect.poll(hueGap).toBeLessThan(8);
  const picture = () => canvas.evaluate((shown) => shown.toDataURL());
  const before = await picture();
  await press(page, 'Randomise Colors');
  await expect.poll(hueGap).toBeLessThan(8);
  await expect.poll(picture).not.toBe(before);
  await page.getByRole('link', { name: 'Make a card' }).click();
  await expect(page.locator('.card-art image')).toBeVisible();
  await expect(onCard(page, 'Title')).toBeVisible();
});

test('the landing page has a card for its og:image', async ({ page, site }) => {
  await page.goto(site.url);
  const address = await page.locator('[property="og:image"]').getAttribute('content');
  const bytes = await (await fetch(new URL(address, site.url))).arrayBuffer();
  expect(await decodePng(bytes)).toMatchObject({ width: 1200, height: 630 });
  expect(bytes.byteLength).toBeLessThan(300_000);
});
