import { buildSync } from 'esbuild';
import { decodePng, psnr } from '../bench/pixels.js';
import { renderOrbs } from '../dist/node/index.js';
import { FINISH_NAMES } from '../src/orbs/finishes/library.js';
import { LOOK_NAMES } from '../src/orbs/looks/library.js';
import { presets } from '../src/orbs/presets.js';
import { axeViolations } from './support/axe.js';
import { installProbe, refuseWebGl, slowPainting } from './support/probes.js';
import { openStudio, parametersOf, press, previewPicture } from './support/studio.js';
import { expect, expectIdle, expectMoving, PIXI_CHUNK, test } from './support/test.js';

test.use({ viewport: { width: 1280, height: 800 } });

const slider = (page, name) => page.getByRole('slider', { name, exact: true });
const radio = (page, name) => page.getByRole('radio', { name, exact: true });
const choose = (page, group, name) =>
  page.getByRole('radiogroup', { name: group }).getByLabel(name).check();
const expectLink = (page, parameters) => expect.poll(() => parametersOf(page)).toEqual(parameters);
const typeNumber = async (page, name, text) => {
  const field = page.getByLabel(`${name}, exactly`, { exact: true });
  await field.selectText();
  await field.pressSequentially(text);
  await field.press('Enter');
};
const previewPixels = (page) => page.evaluate(() => pixelsOf(preview).join());

/** Drags a slider by a step a frame. Timers are held, so that no slow frame counts as a pause. */
function repaintsDuringDrag(range) {
  return range.evaluate(async (input) => {
    let repaints = 0;
    const thumbnail = document.querySelector('.look canvas');
    new MutationObserver(() => repaints++).observe(thumbnail, { attributeFilter: ['width'] });
    const startTimer = window.setTimeout;
    const held = [];
    window.setTimeout = (work, ms) => (ms > 0 ? -held.push([work, ms]) : startTimer(work));
    for (let step = 0; step < 12; step++) {
      input.value = 20 + step;
      input.dispatchEvent(new Event('input'));
      await new Promise(requestAnimationFrame);
    }
    window.setTimeout = startTimer;
    for (const timer of held) setTimeout(...timer);
    return repaints;
  });
}

test('dragging keeps the same background moving, and undoes as one step', { tag: '@soak' }, async ({
  page,
  site,
}) => {
  await page.addInitScript(installProbe);
  await openStudio(page, site, '?seed=acme');
  await expectMoving(page);
  const canvas = await page.evaluateHandle(() => canvasOf(preview));
  await slider(page, 'Blur').scrollIntoViewIfNeeded();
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

test('a paused moment is in the link, and survives a change of speed', { tag: '@soak' }, async ({
  page,
  site,
}) => {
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

  test('every control reaches the picture and the link, and reset clears them', {
    tag: '@soak',
  }, async ({ page, site }) => {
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
    await expectLink(page, {
      seed: 'other',
      colors: '7a66ff,ff7ac8,8fdcff,f0eaff',
      look: 'silk',
      background: 'gradient',
      avoid: 'text',
      frame: 'phone',
      time: '3',
    });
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

  test('a first visit opens on a finished picture among greys, and a surprise can be undone', async ({
    page,
    site,
  }) => {
    await openStudio(page, site);
    await expect(radio(page, 'Silk')).toBeChecked();
    await expect(page.locator('.contrast')).toContainText('passes AA');
    const tinted = await page.locator('body *:not(#preview, #preview *)').evaluateAll((parts) =>
      parts
        .filter((part) => part.checkVisibility())
        .map((part) => getComputedStyle(part))
        .flatMap(({ color, backgroundColor }) => [color, backgroundColor])
        .filter((color) => !/^rgba?\((\d+), \1, \1\b/.test(color)),
    );
    expect(tinted).toEqual([]);

    await expect.poll(() => parametersOf(page).look).toBe('silk');
    const opening = parametersOf(page);
    await press(page, 'Surprise me');
    await expect.poll(() => parametersOf(page).look).not.toBe('silk');
    expect(parametersOf(page)).toMatchObject({ avoid: 'text', background: 'gradient' });
    await press(page, 'Undo');
    await expectLink(page, opening);
  });

  test('looks, finishes, palettes and presets are chosen by picture, and hide what they ignore', async ({
    page,
    site,
  }) => {
    await openStudio(page, site, '?seed=acme&hue=10&layout=fill&grain=1&speed=0');
    const controls = ['Layout', 'Count', 'Own angle', 'Pattern size', 'Max fps'].map((name) =>
      page.locator('.controls').getByText(name, { exact: true }),
    );
    const shown = () => Promise.all(controls.map((control) => control.isVisible()));
    expect(await shown()).toEqual([true, true, false, false, false]);
    await radio(page, 'Silk').check();
    await radio(page, 'Fluted').check();
    expect(await shown()).toEqual([false, false, true, true, false]);
    await expect.poll(() => parametersOf(page)).toMatchObject({ look: 'silk', finish: 'fluted' });

    const thumbnails = page.locator('.pictures canvas');
    const redOverGreen = () =>
      thumbnails.evaluateAll((canvases) =>
        canvases.map((canvas) => {
          const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
          const excess = (sum, byte, index) => sum + byte * [1, -1, 0, 0][index % 4];
          return Math.sign(data.reduce(excess, 0));
        }),
      );
    const count = LOOK_NAMES.length + FINISH_NAMES.length;
    await expect.poll(redOverGreen).toEqual(Array(count).fill(1));
    expect(await repaintsDuringDrag(slider(page, 'Hue'))).toBe(0);
    await radio(page, 'Jade').check();
    await expect.poll(redOverGreen).toEqual(Array(count).fill(-1));

    await press(page, 'Nocturne');
    await expect(page.getByRole('button', { pressed: true })).toHaveText('Nocturne');
    await expectLink(page, {
      seed: 'acme',
      hue: '250',
      theme: 'dark',
      look: 'dunes',
      background: 'gradient',
    });
    const wanted = await decodePng(
      await renderOrbs({ ...presets.nocturne, seed: 'acme', width: 640, height: 360 }),
    );
    await expect.poll(async () => psnr(await previewPicture(page), wanted)).toBeGreaterThan(42);
    await press(page, 'Shuffle the seed');
    await expect.poll(() => parametersOf(page).seed).not.toBe('acme');
    await expect(page.getByRole('button', { pressed: true })).toHaveText('Nocturne');
  });

  test('the sample is typed over and stays text, in the full-screen preview too', async ({
    page,
    site,
  }) => {
    await openStudio(page, site, '?seed=acme&speed=0');
    // Stored links that avoid the text owe their picture to this box.
    const [frame, sample] = await Promise.all(
      ['#preview', '.sample'].map((part) => page.locator(part).boundingBox()),
    );
    const percent = (length) => Math.round((length / frame.width) * 100);
    expect([sample.x - frame.x, sample.width, sample.height].map(percent)).toEqual([8, 39, 19]);

    const headline = page.getByRole('textbox', { name: 'Headline, on the picture' });
    await headline.click();
    await page.keyboard.insertText('Two\nlines '.repeat(30));
    await expect(headline).toHaveText('Two lines '.repeat(16));
    expect((await page.locator('.sample').boundingBox()).height).toBeLessThan(frame.height * 0.8);
    await page.keyboard.press('Control+a');
    await page.keyboard.type('<b>Hi\n</b>');
    await page.getByLabel('Tagline', { exact: true }).clear();
    await expect(page.getByLabel('Headline', { exact: true })).toHaveValue('<b>Hi </b>');
    await expectLink(page, { seed: 'acme', speed: '0', headline: '<b>Hi </b>', tagline: '' });

    const preview = page.locator('#preview');
    await press(page, 'Full screen');
    await expect.poll(() => preview.boundingBox()).toEqual({ x: 0, y: 0, ...page.viewportSize() });
    await expect(preview).toHaveText('<b>Hi </b>');
    await page.keyboard.press('Control+z');
    await expect(preview).toContainText('a line or two');
    await press(page, 'Leave full screen');
    await expect.poll(() => preview.boundingBox()).toEqual(frame);
    await expect(page.getByRole('button', { name: 'Full screen', exact: true })).toBeFocused();
  });

  test('the contrast is that of what lies behind the text, and can be fixed', {
    tag: '@soak',
  }, async ({ page, site }) => {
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

  test("damaged parameters fall back one by one, and the preview has its own theme's colours", async ({
    page,
    site,
  }) => {
    await openStudio(page, site, '?seed=acme&hue=240&theme=dark&count=lots&size=2&<b>x</b>=1');
    await expect(page.getByText('Your headline')).toHaveCSS('color', 'rgb(245, 245, 255)');
    await expect(page.locator('#preview')).toHaveCSS('background-color', 'rgb(18, 18, 18)');
    await expect(page.getByRole('alert')).toContainText(
      '“count” must be a whole number from 1 to 64, not “lots”. “<b>x</b>” is not a setting.',
    );
    await expect(slider(page, 'Size')).toHaveValue('2');
    await expectLink(page, { seed: 'acme', hue: '240', theme: 'dark', size: '2' });
    await press(page, 'Dismiss');
    await expect(page.getByRole('alert')).toHaveCount(0);
  });

  test('the keyboard reaches every control, and the way out', async ({ page, site }) => {
    await openStudio(page, site, '?seed=acme&colors=ff4f9a,ff9466,ffe58f&loop=5');
    const unreached = await page.evaluateHandle(
      () =>
        new Set(
          [
            ...document.querySelectorAll(
              'a, button, select, input:not([type=radio]), :checked, [contenteditable]',
            ),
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
    test(`fits ${width}×${height}, and axe finds nothing in the ${colorScheme} theme`, {
      tag: '@soak',
    }, async ({ page, site }) => {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height });
      await openStudio(page, site, '?seed=acme&colors=red,blue&background=fff&loop=5&junk=1');
      for (const opener of [undefined, 'Get the code', 'Export']) {
        if (opener) await press(page, opener);
        expect(await axeViolations(page)).toEqual([]);
        const spills = await page
          .locator('html, .bar, .takeaway, .controls, .segments, .toolbar, dialog')
          .evaluateAll((parts) =>
            parts
              .filter((part) => part.scrollWidth > part.clientWidth)
              .map((part) => part.textContent),
          );
        expect(spills).toEqual([]);
        await page.keyboard.press('Escape');
      }
      await slider(page, 'Max fps').focus();
      for (const part of ['#preview', '.contrast', '[aria-label=Undo]', '.copy-link']) {
        await expect(page.locator(part)).toBeInViewport({ ratio: 0.95 });
      }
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
      openStudio([backgroundEditor, { name: 'other', label: 'Other', settings: { rows: numberOption(1, 9, 5) }, view: {}, mount }]);`;
    await replaceStudioScript(page, contents);
    await openStudio(page, site, '?seed=acme&rows=3');
    await slider(page, 'Hue').fill('50');
    await page.getByRole('tab', { name: 'Background' }).press('ArrowRight');
    await expect(page.getByRole('tabpanel')).toHaveText('acme 50 3');
    await expectLink(page, { seed: 'acme', hue: '50', rows: '3', tab: 'other' });
    await expect(page.getByRole('button', { name: 'Export' })).toHaveCount(0);
  });
});
