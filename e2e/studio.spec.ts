import { buildSync } from 'esbuild';
import { decodePng, psnr } from '../bench/pixels.js';
import { renderOrbs } from '../dist/node/index.js';
import { presets } from '../src/orbs/presets.js';
import { axeViolations } from './support/axe.js';
import { installProbe, refuseWebGl, slowPainting } from './support/probes.js';
import { openStudio, parametersOf, previewPicture } from './support/studio.js';
import { expect, expectIdle, expectMoving, PIXI_CHUNK, test } from './support/test.js';

test.use({ viewport: { width: 1280, height: 800 } });

const slider = (page, name) => page.getByRole('slider', { name, exact: true });
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const choose = (page, group, name) =>
  page.getByRole('radiogroup', { name: group }).getByLabel(name).check();
const expectLink = (page, parameters) => expect.poll(() => parametersOf(page)).toEqual(parameters);
const typeNumber = async (page, name, text) => {
  const field = page.getByLabel(`${name}, exactly`);
  await field.selectText();
  await field.pressSequentially(text);
  await field.press('Enter');
};
const previewPixels = (page) => page.evaluate(() => pixelsOf(preview).join());

test('dragging keeps the same background moving, and undoes as one step', async ({
  page,
  site,
}) => {
  await page.addInitScript(installProbe);
  await openStudio(page, site, '?seed=acme');
  await expectMoving(page);
  const canvas = await page.evaluateHandle(() => canvasOf(preview));
  const { x, y, width, height } = await slider(page, 'Blur').boundingBox();
  await page.mouse.move(x + width / 4, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width + 20, y + height / 2, { steps: 15 });
  await page.mouse.up();
  await expectLink(page, { seed: 'acme', blur: '4' });
  expect(
    await page.evaluate((first) => [first === canvasOf(preview), probe.contexts.length], canvas),
  ).toEqual([true, 1]);
  await expectMoving(page);

  await page.keyboard.press('Control+z');
  await expectLink(page, { seed: 'acme' });
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
  await press(page, 'Redo');
  await expect(slider(page, 'Blur')).toHaveValue('4');
});

test('a paused moment is in the link, and survives a change of speed', async ({ page, site }) => {
  await page.addInitScript(installProbe);
  await openStudio(page, site, '?seed=acme&background=gradient');
  await slider(page, 'Time').fill('12');
  await slider(page, 'Speed').fill('2');
  await expectLink(page, { seed: 'acme', background: 'gradient', speed: '2', time: '6' });
  await expectIdle(page);
  const before = await previewPicture(page);
  await openStudio(page, site, new URL(page.url()).search);
  await expectIdle(page);
  expect(psnr(before, await previewPicture(page))).toBeGreaterThan(45);
  await press(page, 'Play');
  await expectMoving(page);
  await expect.poll(() => parametersOf(page).time).toBeUndefined();
});

test('works with neither WebGL nor a quick CPU', async ({ page, site }) => {
  await page.addInitScript(refuseWebGl);
  await page.addInitScript(slowPainting);
  await openStudio(page, site, '?seed=acme');
  await expect(page.getByRole('button', { name: 'Play' })).toBeDisabled();
  const before = await previewPixels(page);
  await slider(page, 'Time').fill('20');
  expect(await previewPixels(page)).not.toBe(before);
});

test.describe('under reduced motion', () => {
  test.use({ reducedMotion: 'reduce' });

  test('every control reaches the picture and the link, and reset clears them', async ({
    page,
    site,
  }) => {
    const fetched = [];
    page.on('request', (request) => fetched.push(request.url()));
    await openStudio(page, site, '?seed=acme&time=3');
    const visible = [
      () => page.getByLabel('Seed', { exact: true }).fill('other'),
      () => slider(page, 'Hue').fill('100'),
      () => choose(page, 'Layout', 'Centre'),
      () => slider(page, 'Count').fill('5'),
      () => typeNumber(page, 'Size', '1.25'),
      () => slider(page, 'Blur').fill('0.5'),
      () => slider(page, 'Opacity').fill('0.6'),
      () => page.getByLabel('Keep clear of the text').check(),
      () => page.getByLabel('Loop without a seam').check(),
    ];
    for (const change of visible) {
      const before = await previewPixels(page);
      await change();
      expect(await previewPixels(page), `${change}`).not.toBe(before);
    }
    await choose(page, 'Theme', 'Dark');
    await choose(page, 'Backdrop', 'Colour');
    await page.getByLabel('Backdrop colour', { exact: true }).fill('Navy');
    await slider(page, 'Grain').fill('0.5');
    await slider(page, 'Flee/follow').fill('-1');
    await slider(page, 'Max fps').fill('30');
    await choose(page, 'Frame', 'Phone');
    await expectLink(page, {
      seed: 'other',
      hue: '100',
      theme: 'dark',
      count: '5',
      size: '1.25',
      blur: '0.5',
      opacity: '0.6',
      layout: 'center',
      background: '000080',
      grain: '0.5',
      loop: '10',
      pointer: '-1',
      avoid: 'text',
      'max-fps': '30',
      frame: 'phone',
      time: '3',
    });
    const { width, height } = await page.locator('#preview').boundingBox();
    expect(width / height).toBeCloseTo(9 / 16, 2);

    const size = { width: 360, height: 640 };
    const before = await previewPicture(page, size);
    await openStudio(page, site, new URL(page.url()).search);
    expect(psnr(before, await previewPicture(page, size))).toBeGreaterThan(50);

    await press(page, 'Reset');
    await expectLink(page, { seed: 'other', background: 'gradient', frame: 'phone', time: '3' });
    expect(
      fetched.filter(
        (url) => PIXI_CHUNK.test(url) || /video/.test(url) || !url.startsWith(site.url),
      ),
    ).toEqual([]);
  });

  test('brand colours can be picked, typed, added and removed', async ({ page, site }) => {
    await openStudio(page, site, '?seed=acme&hue=240');
    await choose(page, 'Palette', 'My colours');
    await page.getByLabel('Colour 1, picker').fill('#112233');
    const second = page.getByLabel('Colour 2', { exact: true });
    await second.clear();
    await second.pressSequentially('ff6347');
    await press(page, 'Remove colour 3');
    await expectLink(page, { seed: 'acme', colors: '112233,ff6347' });

    await second.fill('bleu');
    await expect(second).toHaveAccessibleDescription(/Use hex/);
    await press(page, 'Add a colour');
    await expect(second).toHaveValue('#ff6347');
    await expect(page.getByLabel('Colour 3, picker')).toBeFocused();
  });

  test('half-typed, wrong and switched-off values lose nothing', async ({ page, site }) => {
    await openStudio(page, site, '?seed=acme&colors=112233,445566&loop=25&time=15');
    await typeNumber(page, 'Count', '70');
    const first = page.getByLabel('Colour 1', { exact: true });
    await first.selectText();
    await first.pressSequentially('ff634');
    await choose(page, 'Palette', 'From a hue');
    await choose(page, 'Palette', 'My colours');
    await page.getByLabel('Loop without a seam').uncheck();
    for (const speed of ['0', '0.5']) await typeNumber(page, 'Speed', speed);
    await page.getByLabel('Loop without a seam').check();
    await expectLink(page, {
      seed: 'acme',
      colors: '112233,445566',
      count: '64',
      speed: '0.5',
      loop: '25',
      time: '30',
    });
  });

  test('a preset replaces the look and keeps the seed; shuffling changes the seed', async ({
    page,
    site,
  }) => {
    await openStudio(page, site, '?seed=acme&hue=10&grain=1');
    for (const choice of await page.locator('.preset').all()) {
      await choice.evaluate((element) => element.scrollIntoView({ inline: 'center' }));
      await expect(choice.locator('orbfield-layer')).toHaveCount(1);
    }
    await expect(page.locator('.preset')).toHaveCount(25);
    await press(page, 'lagoon');
    await expect(page.getByRole('button', { pressed: true })).toHaveText('lagoon');
    await expect.poll(() => parametersOf(page)).toMatchObject({ seed: 'acme', layout: 'center' });
    expect(Object.keys(parametersOf(page))).not.toEqual(expect.arrayContaining(['grain']));
    await press(page, 'Shuffle the seed');
    await expect.poll(() => parametersOf(page).seed).not.toBe('acme');
    await expect(page.getByRole('button', { pressed: true })).toHaveText('lagoon');
  });

  test('a look is chosen from a list or by a preset, and hides what it ignores', async ({
    page,
    site,
  }) => {
    await openStudio(page, site, '?seed=acme&background=gradient');
    const controls = ['Layout', 'Count', 'Own angle'].map((name) =>
      page.locator('.controls').getByText(name, { exact: true }),
    );
    const shown = () => Promise.all(controls.map((control) => control.isVisible()));
    expect(await shown()).toEqual([true, true, false]);
    await page.getByRole('combobox', { name: 'Look' }).selectOption('silk');
    await expect.poll(() => parametersOf(page).look).toBe('silk');
    expect(await shown()).toEqual([false, false, true]);

    await press(page, 'nocturne');
    await expect.poll(() => parametersOf(page).look).toBe('dunes');
    const wanted = await decodePng(
      await renderOrbs({ ...presets.nocturne, seed: 'acme', width: 640, height: 360 }),
    );
    await expect.poll(async () => psnr(await previewPicture(page), wanted)).toBeGreaterThan(42);
  });

  test('the contrast is that of what lies behind the text, and can be fixed', async ({
    page,
    site,
  }) => {
    const meter = page.locator('.contrast');
    // #171717 on #7a7a7a is 4.18:1.
    await openStudio(page, site, '?colors=7a7a7a&background=7a7a7a');
    await expect(meter).toContainText('4.1:1large text only');
    await openStudio(page, site, '?seed=acme&colors=navy&layout=fill');
    await expect(meter).toContainText('too low');
    await press(page, 'Fix');
    await expect(meter).toContainText('passes AA');
    await openStudio(page, site, '?seed=acme&background=000');
    await press(page, 'Fix');
    await expect(meter).toContainText('passes AA');
    await expect(meter).toBeFocused();
    await expectLink(page, { seed: 'acme', theme: 'dark', background: '000000', avoid: 'text' });
  });

  test("the preview opens in its own theme's colours, not the page's", async ({ page, site }) => {
    await openStudio(page, site, '?seed=acme&hue=240&theme=dark');
    await expect(page.getByText('Your headline')).toHaveCSS('color', 'rgb(245, 245, 255)');
    await expect(page.locator('#preview')).toHaveCSS('background-color', 'rgb(18, 18, 18)');
  });

  test('damaged parameters fall back one by one, with a notice', async ({ page, site }) => {
    await openStudio(page, site, '?seed=acme&count=lots&size=2&<b>x</b>=1');
    await expect(page.getByRole('alert')).toContainText(
      '“count” must be a whole number from 1 to 64, not “lots”. “<b>x</b>” is not a setting.',
    );
    await expect(slider(page, 'Size')).toHaveValue('2');
    await expectLink(page, { seed: 'acme', size: '2' });
    await press(page, 'Dismiss');
    await expect(page.getByRole('alert')).toHaveCount(0);
  });

  test('the keyboard reaches every control, and the way out', async ({ page, site }) => {
    await openStudio(page, site, '?seed=acme&colors=red,blue&loop=5');
    const unreached = await page.evaluateHandle(
      () =>
        new Set(
          [
            ...document.querySelectorAll('a, button, select, input:not([type=radio]), :checked'),
          ].filter(
            // The arrow keys lead from the open tab to the others.
            (control) => control.checkVisibility() && control.ariaSelected !== 'false',
          ),
        ),
    );
    for (let left = await unreached.evaluate((set) => set.size); left > 0; left--) {
      await page.keyboard.press('Tab');
      const outline = await unreached.evaluate((set) => {
        set.delete(document.activeElement);
        return getComputedStyle(document.activeElement).outlineStyle;
      });
      expect(outline).toBe('solid');
    }
    expect(await unreached.evaluate((set) => [...set].map(({ outerHTML }) => outerHTML))).toEqual(
      [],
    );

    await slider(page, 'Count').press('ArrowRight');
    await page.getByRole('button', { name: 'Get the code' }).press('Enter');
    await expect(page.getByRole('button', { name: 'Copy', exact: true })).toBeFocused();
    await expect(page.locator('dialog code')).toContainText('count="11"');
    await page.keyboard.press('Escape');
    await expect(page.getByRole('button', { name: 'Get the code' })).toBeFocused();
  });

  for (const [colorScheme, width, height] of [
    ['light', 1440, 900],
    ['dark', 390, 844],
    ['light', 320, 568],
    ['dark', 844, 390],
  ]) {
    test(`fits ${width}×${height}, and axe finds nothing in the ${colorScheme} theme`, async ({
      page,
      site,
    }) => {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height });
      await openStudio(page, site, '?seed=acme&colors=red,blue&background=fff&loop=5&junk=1');
      for (const opener of [undefined, 'Get the code', 'Export']) {
        if (opener) await press(page, opener);
        expect(await axeViolations(page)).toEqual([]);
        const spills = await page
          .locator('html, .bar, .controls, .segments, .toolbar, dialog')
          .evaluateAll((parts) =>
            parts
              .filter((part) => part.scrollWidth > part.clientWidth)
              .map((part) => part.textContent),
          );
        expect(spills).toEqual([]);
        await page.keyboard.press('Escape');
      }
      await slider(page, 'Max fps').focus();
      await expect(page.locator('#preview')).toBeInViewport({ ratio: 0.95 });
    });
  }

  async function replaceStudioScript(page, contents) {
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir: '.' },
      bundle: true,
      format: 'esm',
      write: false,
    });
    await page.route(/studio-.*\.js/, (route) =>
      route.fulfill({ contentType: 'text/javascript', body: outputFiles[0].text }),
    );
  }

  test('a newly declared option gets a control in its group, and a link parameter', async ({
    page,
    site,
  }) => {
    const contents = `
      import { choiceOption, numberOption } from './src/core/options.js';
      import { orbsDeclarations } from './src/orbs/options.js';
      Object.assign(orbsDeclarations, {
        weave: { ...choiceOption(...'abcdefgh'), label: 'Weave', help: 'a choice', group: 'Orbs' },
        tilt: { ...numberOption(0, 90), label: 'Tilt', help: 'no default', group: 'Motion' },
      });
      const { backgroundEditor } = await import('./src/site/studio/background/editor.js');
      const { openStudio } = await import('./src/site/studio/shell.js');
      openStudio([backgroundEditor]);`;
    await replaceStudioScript(page, contents);
    await openStudio(page, site, '?seed=acme');
    const section = (name) => page.locator('.group', { has: page.getByRole('heading', { name }) });
    await section('Orbs').getByRole('combobox', { name: 'Weave' }).selectOption('h');
    await expect(slider(page, 'Tilt')).toBeHidden();
    await section('Motion').getByRole('switch', { name: 'Own tilt' }).check();
    await slider(page, 'Tilt').fill('45');
    await expectLink(page, { seed: 'acme', weave: 'h', tilt: '45' });
  });

  test('a second editor joins as a tab that shares the seed and palette', async ({
    page,
    site,
  }) => {
    const contents = `
      import { numberOption } from './src/core/options.js';
      import { backgroundEditor } from './src/site/studio/background/editor.js';
      import { openStudio } from './src/site/studio/shell.js';
      const mount = (panel, store) => {
        store.watch(() => { panel.textContent = [store.state.seed, store.state.hue, store.state.rows].join(' '); });
        return [];
      };
      openStudio([backgroundEditor, { name: 'other', label: 'Other', settings: { rows: numberOption(1, 9, 5) }, view: {}, starter: {}, mount }]);`;
    await replaceStudioScript(page, contents);
    await openStudio(page, site, '?seed=acme&rows=3');
    await slider(page, 'Hue').fill('50');
    await page.getByRole('tab', { name: 'Background' }).press('ArrowRight');
    await expect(page.getByRole('tabpanel')).toHaveText('acme 50 3');
    await expectLink(page, { seed: 'acme', hue: '50', rows: '3', tab: 'other' });
    await expect(page.getByRole('button', { name: 'Export' })).toHaveCount(0);
  });
});
