import { capture, psnr } from '../bench/pixels.js';
import { installProbe } from './support/probes.js';
import { expect, pixelAt, test } from './support/test.js';

const optionsOf = (page) => page.locator('orb-field').evaluate((element) => element.orbs.options);

test('attributes are the options, in kebab case, and live', async ({ page, host }) => {
  await host(
    '<orb-field id=field seed=acme max-fps=30 colors="rgb(255, 0, 0), Blue" css-target=html><h1>Hi</h1></orb-field>',
  );
  expect(await optionsOf(page)).toMatchObject({
    seed: 'acme',
    maxFps: 30,
    colors: ['#ff0000', '#0000ff'],
  });
  const sameHandle = await page.evaluate(() => {
    const { orbs } = field;
    field.removeAttribute('max-fps');
    field.setAttribute('colors', 'lime');
    field.setAttribute('layout', 'FILL');
    return field.orbs === orbs;
  });
  expect(sameHandle).toBe(true);
  expect(await optionsOf(page)).toMatchObject({ maxFps: 60, layout: 'fill' });
  await expect(page.locator('html')).toHaveCSS('--base', '#00ff00');
  await expect(page.getByRole('heading')).toBeVisible();
});

test('a wrong attribute warns once and keeps the default', async ({ page, host, complaints }) => {
  await host('<orb-field id=field count=lots size=2 css-target="#no">Hi</orb-field>');
  await page.evaluate(() => {
    field.setAttribute('blur', '2');
    field.setAttribute('size', '9');
    document.body.append(field);
  });
  expect(await optionsOf(page)).toMatchObject({ count: 10, size: 1, blur: 2 });
  expect(complaints.splice(0)).toEqual([
    'orbfield: count must be a whole number from 1 to 64, not "lots"; using the default',
    'orbfield: css-target must be a selector that matches an element, not "#no"; using the default',
    'orbfield: size must be a number from 0.1 to 4, not "9"; using the default',
  ]);
});

test('a moved element keeps its picture, and a removed one lets go', async ({ page, host }) => {
  await page.addInitScript(installProbe);
  await host('<orb-field id=field style="height:200px"></orb-field><main></main>');
  const outcome = await page.evaluate(async () => {
    const element = field;
    await element.orbs.ready;
    element.orbs.pause();
    element.orbs.seek(40);
    const before = pixelsOf(element);
    document.querySelector('main').append(element);
    const change = largestChange(before, pixelsOf(element));
    const { paused } = element.orbs;
    element.orbs.play();
    await element.orbs.ready;
    element.remove();
    return { change, paused, orbs: element.orbs, contexts: probe.liveContexts() };
  });
  expect(outcome.change).toBeLessThan(6);
  expect(outcome).toMatchObject({ paused: true, orbs: undefined, contexts: 0 });
});

test("shows above its own background, and leaves its content's layout alone", async ({
  page,
  host,
}) => {
  await host(`<body style="margin:0"><orb-field preset=sunset speed=0 style="margin:50px;height:200px;background:lime">
    <i style="position:absolute;top:0;left:0;width:20px;height:20px;background:blue"></i></orb-field>`);
  const shown = await capture(page);
  expect(pixelAt(shown, 10, 10)).toEqual([0, 0, 255]);
  expect(pixelAt(shown, 400, 150)[0]).toBeGreaterThan(150);
});

test('the presets differ clearly, and attributes win over them', async ({ page, host }) => {
  await page.setViewportSize({ width: 320, height: 180 });
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await host('<body style="margin:0"><orb-field id=field seed=a style="height:100vh"></orb-field>');
  const pictures = [];
  for (const name of await page.evaluate(() => Object.keys(presets))) {
    await page.evaluate(async (preset) => {
      field.setAttribute('preset', preset);
      // An export waits for the look's code, as the page does.
      await field.orbs.toImageData({ width: 1, height: 1 });
    }, name);
    const picture = await capture(page);
    for (const other of pictures) expect(psnr(picture, other), name).toBeLessThan(22);
    pictures.push(picture);
  }
  await page.evaluate(() => field.setAttribute('hue', '120'));
  expect(await page.evaluate(() => field.orbs.palette.colors[0])).toBe('#06f906');
});
