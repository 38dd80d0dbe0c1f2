// What only a finish promises in a page. `looks.spec.ts` has what it shares with the looks.
import { PNG } from 'pngjs';
import { capture, psnr } from '../bench/pixels.js';
import { FINISH_NAMES } from '../src/orbs/finishes/library.js';
import { LOOK_NAMES } from '../src/orbs/looks/library.js';
import { gzippedSize } from './support/first-script.js';
import { BOX, exported, mount, openHost, shownAt } from './support/looks.js';
import { installClock } from './support/probes.js';
import { expect, expectMoving, test } from './support/test.js';

const FINISHES = FINISH_NAMES.slice(1);
const LAZY_BUDGET = 14_500;

test.use({ viewport: BOX });

/** The lengths of the runs of one colour along the rows, less those that the edges cut. */
function runLengths({ width, height, data }) {
  const pixels = new Uint32Array(Uint8Array.from(data).buffer);
  const lengths = new Set();
  for (let y = 0; y < height - 2; y++) {
    const row = pixels.subarray(y * width, (y + 1) * width - 2);
    const starts = [...row.keys()].filter((x) => x > 0 && row[x] !== row[x - 1]);
    for (let run = 1; run < starts.length; run++) lengths.add(starts[run] - starts[run - 1]);
  }
  return [...lengths];
}

for (const [ratio, cell] of [
  [1.25, 4],
  [3, 9],
]) {
  test.describe(`at a pixel ratio of ${ratio}`, () => {
    test.use({ deviceScaleFactor: ratio, viewport: { width: 204, height: 120 } });

    const tag = ratio > 2 ? ['@fresh', '@soak'] : '@fresh';
    test("patterns lie on the screen's own pixels, as in an export of that size", { tag }, async ({
      page,
      host,
    }) => {
      await openHost(page, host);
      for (const finish of FINISHES) {
        await mount(page, { look: 'mesh', finish, theme: 'dark' });
        await page.evaluate(() => orbs.pause());
        await shownAt(page, 3);
        const shown = PNG.sync.read(await page.screenshot());
        const { width, height } = shown;
        expect(width).toBe(204 * ratio);
        expect(psnr(shown, await exported(page, { width, height })), finish).toBeGreaterThan(38);
        if (finish !== 'dither') continue;
        expect(runLengths(shown)).toContain(cell);
        expect(runLengths(shown).filter((length) => length % cell !== 0)).toEqual([]);
      }
    });
  });
}

test('a pattern keeps its size while the box is resized, and cross-fades to another size', async ({
  page,
  host,
}) => {
  await page.addInitScript(installClock);
  await openHost(page, host);
  await mount(page, { look: 'mesh', finish: 'dither', theme: 'dark' });
  await page.evaluate(() => orbs.pause());
  const before = await shownAt(page, 3);
  await page.evaluate(() => {
    orbs.update({ finishScale: 2 });
    clock.run(1);
  });
  const begun = await capture(page);
  await page.evaluate(() => clock.run(9, 10));
  expect(psnr(before, begun)).toBeGreaterThan(psnr(before, await capture(page)) + 10);

  await page.evaluate(async () => {
    // No debounce can end from here on.
    const frozen = Date.now();
    Date.now = () => frozen;
    box.style.cssText = 'position:relative;width:700px;height:333px';
  });
  await expect.poll(() => page.evaluate(() => canvasOf(box).width)).toBe(Math.ceil(700 / 6));
  expect(Math.min(...runLengths(await capture(page)))).toBe(6);
});

test('a finish that does not load warns once, and its look moves without it', async ({
  page,
  host,
  complaints,
}) => {
  await page.route(/\/finish-.*\.js/, (route) => route.abort());
  await openHost(page, host);
  expect(await mount(page, { look: 'silk', finish: 'halftone' })).toBe('webgl');
  await expectMoving(page);
  await page.evaluate(() => orbs.pause());
  expect(psnr(await shownAt(page, 3), await shownAt(page, 3, { finish: 'none' }))).toBeGreaterThan(
    55,
  );
  expect(complaints.splice(0).filter((text) => !text.includes('ERR_FAILED'))).toEqual([
    expect.stringContaining('the finish "halftone" did not load'),
  ]);
});

test(`the largest look and any one finish load ${LAZY_BUDGET} bytes at most`, async ({
  page,
  host,
}) => {
  const urls = new Set();
  page.on('request', (request) => request.url().endsWith('.js') && urls.add(request.url()));
  for (const finish of FINISHES) {
    await host();
    await page.evaluate(() => createOrbs('body', { speed: 0 }).ready);
    urls.clear();
    await page.evaluate(
      (name) => createOrbs('body', { look: 'dunes', finish: name, speed: 0 }).ready,
      finish,
    );
    const scripts = await Promise.all([...urls].map(async (url) => (await fetch(url)).text()));
    expect(scripts.join().match(/vec2 finish\(/g)).toHaveLength(1);
    expect(gzippedSize(scripts)).toBeLessThanOrEqual(LAZY_BUDGET);
  }
});

for (const finish of FINISHES) {
  test(`${finish} agrees with its twin on every look @soak`, async ({ page, host }) => {
    await openHost(page, host);
    for (const look of LOOK_NAMES) {
      expect(await mount(page, { look, finish, layout: 'fill' })).toBe('webgl');
      await page.evaluate(() => orbs.pause());
      for (const changes of [
        { theme: 'dark', avoid: '#text' },
        { theme: 'light', colors: ['#0057ff', '#ffd500'], avoid: undefined, finishScale: 0.7 },
      ]) {
        const shown = await shownAt(page, 7, changes);
        expect(psnr(shown, await exported(page)), look).toBeGreaterThanOrEqual(35);
      }
    }
  });
}

test('every look and finish is drawn by WebGL 1 too @soak', async ({ page, host }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind === 'webgl2' ? null : getContext.call(this, kind, ...rest);
    };
  });
  await openHost(page, host);
  const styles = [
    ...LOOK_NAMES.map((look) => ({ look })),
    ...FINISHES.map((finish) => ({ finish })),
  ];
  for (const style of styles) {
    expect(await mount(page, { ...style, avoid: '#text' })).toBe('webgl');
    await page.evaluate(() => orbs.pause());
    expect(psnr(await shownAt(page, 7), await exported(page))).toBeGreaterThanOrEqual(35);
  }
});
