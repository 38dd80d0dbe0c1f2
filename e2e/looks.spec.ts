// What every look and finish in the registries promises in a page. Their unit tests have the rest.
import { capture, largestStep, psnr, shrunk } from '../bench/pixels.js';
import { FINISH_NAMES, loadFinished } from '../src/orbs/finishes/library.js';
import { LOOK_NAMES } from '../src/orbs/looks/library.js';
import { gzippedSize } from './support/first-script.js';
import { BOX, exported, mount, openHost, shownAt, worstContrast } from './support/looks.js';
import { installClock, refuseWebGl } from './support/probes.js';
import { expect, expectIdle, test } from './support/test.js';

const LOOK_CHUNK = /\/look-.*\.js/;

/** Each look alone, and each finish on one of them. */
const STYLES = [
  ...LOOK_NAMES.map((look) => ({ look, finish: 'none' })),
  ...FINISH_NAMES.slice(1).map((finish, index) => ({
    look: LOOK_NAMES[(index * 3) % LOOK_NAMES.length],
    finish,
  })),
];

/** Two are in `npm test`, and the others are in `npm run test:soak`. */
const QUICK = ['orbs none', 'mesh none'];

test.use({ viewport: BOX });

/** Plays for half a second at that energy, and gives the seconds of motion for each that passed. */
const paceAt = (page, energy) =>
  page.evaluate((given) => {
    const before = orbs.time;
    orbs.energy = given;
    orbs.play();
    clock.run(5, 10);
    orbs.pause();
    return (orbs.time - before) * 2;
  }, energy);

for (const style of STYLES) {
  const { look, finish } = style;
  const tag = QUICK.includes(`${look} ${finish}`) ? [] : '@soak';
  test(`${look}, with the finish "${finish}", has all that a look promises`, { tag }, async ({
    page,
    host,
    complaints,
  }) => {
    const { isSharp } = await loadFinished(style);
    await page.addInitScript(installClock);
    await openHost(page, host);
    const blank = await capture(page);
    const options = { ...style, colors: ['#00a040'], theme: 'dark', pointer: 1, loop: 20 };

    await test.step('before its code arrives, it shows its own colours', async () => {
      let release = () => {};
      const released = new Promise((resolve) => {
        release = resolve;
      });
      await page.route(LOOK_CHUNK, (route) => released.then(() => route.continue()));
      await page.evaluate((given) => void mount(given), options);
      const first = await capture(page);
      const greens = first.data.filter(
        (green, index) => index % 4 === 1 && green > first.data[index - 1] + 40,
      );
      expect(greens.length / (BOX.width * BOX.height)).toBeGreaterThan(0.05);
      expect(psnr(first, blank)).toBeLessThan(20);
      release();
      expect(await page.evaluate(() => orbs.ready.then(() => orbs.renderer))).toBe('webgl');
      await page.evaluate(() => orbs.pause());
    });

    await test.step('its shader agrees with its twin, grain included, and loops', async () => {
      for (const changes of [
        {
          theme: 'light',
          colors: ['#e5484d', '#30a46c', '#0090ff'],
          count: 23,
          size: 0.7,
          blur: 1.6,
          angle: 100,
        },
        {
          theme: 'dark',
          colors: undefined,
          count: undefined,
          size: 1,
          blur: 1,
          angle: undefined,
          grain: 0.5,
        },
        { grain: 0 },
      ]) {
        const shown = await shownAt(page, 7, changes);
        // Well above the 35 dB that is promised, so that one number that differs shows.
        expect(psnr(shown, await exported(page))).toBeGreaterThanOrEqual(42);
      }
      const shown = await capture(page);
      expect(psnr(shown, await shownAt(page, 27))).toBeGreaterThan(55);
      expect(psnr(shown, await shownAt(page, 14))).toBeLessThan(38);
      if (isSharp) expect(largestStep(shown)).toBeGreaterThan(50);
    });

    await test.step('text that it avoids can be read on every pixel', async () => {
      for (const [time, changes] of [
        { theme: 'dark', hue: 60 },
        { theme: 'light', hue: 250, grain: 0.4 },
        { theme: 'dark', colors: ['white', 'yellow'] },
        { theme: 'light', colors: ['black', 'navy'], grain: 0 },
      ].entries()) {
        const shown = await shownAt(page, time * 5, { avoid: '#text', layout: 'fill', ...changes });
        expect(await worstContrast(page, shown)).toBeGreaterThanOrEqual(4.5);
      }
      expect(await worstContrast(page, await shownAt(page, 0, { avoid: undefined }))).toBeLessThan(
        4.5,
      );
    });

    await test.step('an update eases within it, and cross-fades to another look and back', async () => {
      await shownAt(page, 3, { theme: 'dark', colors: undefined, hue: 230 });
      const other = look === 'orbs' ? 'mesh' : 'orbs';
      for (const changes of [{ hue: 350, size: 1.2 }, { look: other, finish: 'none' }, style]) {
        const before = await capture(page);
        await page.evaluate(async (given) => {
          orbs.update(given);
          // An export waits for the look's code, as the page does.
          await orbs.toImageData({ width: 1, height: 1 });
          clock.run(1);
        }, changes);
        const begun = await capture(page);
        await page.evaluate(() => clock.run(9, 10));
        const after = await capture(page);
        expect(psnr(before, begun)).toBeGreaterThan(psnr(before, after) + 10);
        expect(psnr(before, begun)).toBeLessThan(70);
        // A sharp look may still be coarse here, while its shader is readied.
        expect(psnr(after, await shownAt(page, 3))).toBeGreaterThan(33);
      }
      await expect(page.locator('orbfield-layer canvas:visible')).toHaveCount(1);
    });

    await test.step('it follows the pointer', async () => {
      const without = await shownAt(page, 3);
      await page.evaluate(() => orbs.play());
      await page.mouse.move(315, 90);
      await page.evaluate(() => {
        clock.run(8, 10);
        orbs.pause();
      });
      expect(psnr(without, await shownAt(page, 3))).toBeLessThan(32);
      await mount(page, { ...style, theme: 'dark' });
    });

    await test.step('it swells and quickens with energy, as its twin does, and text stays readable', async () => {
      const resting = await shownAt(page, 3);
      expect(await paceAt(page, 1)).toBeGreaterThan(3);
      const swollen = await shownAt(page, 3);
      expect(psnr(resting, swollen)).toBeLessThan(28);
      expect(psnr(swollen, await exported(page))).toBeGreaterThanOrEqual(42);
      const sheltered = await shownAt(page, 3, { avoid: '#text', layout: 'fill', hue: 60 });
      expect(await worstContrast(page, sheltered)).toBeGreaterThanOrEqual(4.5);
      await mount(page, { ...style, theme: 'dark' });
    });

    await test.step('it shares the context, and outlives its loss', async () => {
      const shown = await shownAt(page, 3);
      const contexts = await page.evaluate(async (given) => {
        const second = createOrbs(text, given);
        await second.ready;
        const live = probe.liveContexts();
        second.destroy();
        window.loser = probe.contexts.at(-1).deref().getExtension('WEBGL_lose_context');
        loser.loseContext();
        orbs.seek(3);
        return live;
      }, style);
      expect(contexts).toBe(1);
      // At once as a draft, and then in full.
      // A draft has no pattern, so it is only like a finish from afar.
      const [draft, full, none] = [await capture(page), shown, blank].map((picture) =>
        finish === 'none' ? picture : shrunk(picture, 30),
      );
      expect(psnr(full, draft)).toBeGreaterThan(psnr(full, none) + 15);
      await expect.poll(() => page.evaluate(() => orbs.renderer)).not.toBe('webgl');
      await page.evaluate(() => orbs.pause());
      await expect.poll(async () => psnr(shown, await capture(page))).toBeGreaterThan(42);
      await page.evaluate(() => loser.restoreContext());
      await expect.poll(() => page.evaluate(() => orbs.renderer)).toBe('webgl');
      await page.evaluate(() => orbs.play());
      const drawsOfFrames = () =>
        page.evaluate(() => {
          const before = probe.glDraws;
          clock.run(3);
          return probe.glDraws - before;
        });
      await expect.poll(drawsOfFrames).toBeGreaterThan(1);
      await page.evaluate(() => orbs.pause());
      expect(psnr(await shownAt(page, 3), shown)).toBeGreaterThan(55);
      expect(complaints.splice(0).filter((text) => !text.includes('CONTEXT_LOST'))).toEqual([]);
    });

    await test.step('off screen it does nothing', async () => {
      await page.evaluate(() => {
        orbs.play();
        scrollTo(0, innerHeight);
      });
      const activity = () =>
        page.evaluate(() => {
          const before = probe.activity();
          clock.run(3);
          return probe.activity() - before;
        });
      await expect.poll(activity).toBe(0);
      await page.evaluate(() => scrollTo(0, 0));
      await expect.poll(activity).toBeGreaterThan(3);
    });

    await test.step('under reduced motion it is a sharp still, with no WebGL', async () => {
      await page.emulateMedia({ reducedMotion: 'reduce' });
      expect(await mount(page, { ...style, theme: 'dark' })).toBe('still');
      await page.evaluate(() => orbs.seek(7));
      if (isSharp && finish !== 'dither')
        await expect.poll(() => page.evaluate(() => canvasOf(box).width)).toBe(BOX.width);
      expect(psnr(await capture(page), await exported(page))).toBeGreaterThanOrEqual(35);
      expect(await page.evaluate(() => [probe.liveContexts(), orbs.playing])).toEqual([0, false]);
    });
  });
}

test('the orbs load no other look, and a look loads 12 kB at most', async ({ page, host }) => {
  const urls = new Set();
  page.on('request', (request) => request.url().endsWith('.js') && urls.add(request.url()));
  const fetched = () => Promise.all([...urls].map(async (url) => (await fetch(url)).text()));
  await openHost(page, host);
  expect(await mount(page, {})).toBe('webgl');
  expect((await fetched()).join()).not.toContain('vec2 shade(');
  for (const look of LOOK_NAMES.slice(1)) {
    await host();
    await page.evaluate(() => createOrbs('body', { speed: 0 }).ready);
    urls.clear();
    await page.evaluate((name) => createOrbs('body', { look: name, speed: 0 }).ready, look);
    const scripts = await fetched();
    expect(scripts.join().match(/vec2 shade\(/g)).toHaveLength(1);
    expect(gzippedSize(scripts)).toBeLessThanOrEqual(12_000);
  }
});

test('a look that does not load warns once, and its stand-in stays readable', async ({
  page,
  host,
  complaints,
}) => {
  await page.route(LOOK_CHUNK, (route) => route.abort());
  await openHost(page, host);
  for (const theme of ['light', 'dark']) {
    expect(await mount(page, { look: 'mesh', theme, avoid: '#text' })).toBe('still');
    expect(await worstContrast(page, await capture(page))).toBeGreaterThanOrEqual(4.5);
  }
  expect(await page.evaluate(() => orbs.playing)).toBe(false);
  await expectIdle(page);
  expect(complaints.splice(0).filter((text) => !text.includes('ERR_FAILED'))).toEqual([
    expect.stringContaining('the look "mesh" did not load'),
  ]);
});

test('a sharp look steps down while frames are slow, and is sharp again at rest', async ({
  page,
  host,
}) => {
  await page.addInitScript(installClock);
  await openHost(page, host);
  await page.setViewportSize({ width: 960, height: 540 });
  await mount(page, { look: 'sphere' });
  const widths = await page.evaluate(() => {
    const seen = [];
    for (let frame = 0; frame < 120; frame++) {
      const { width } = canvasOf(box);
      if (width !== seen.at(-1)) seen.push(width);
      // A GPU that needs 200 ms for the full size.
      clock.run(1, Math.min(1000 / (200 * (width / innerWidth) ** 2), 60));
    }
    orbs.pause();
    return [...seen, canvasOf(box).width];
  });
  expect(widths).toEqual([960, 692, 498, 400, 960]);
});

test.describe('without WebGL', () => {
  test.beforeEach(async ({ page, host }) => {
    await page.addInitScript(refuseWebGl);
    await page.addInitScript(installClock);
    await openHost(page, host);
  });

  /** Plays two seconds in which each painting takes that long. */
  const play = (page, costMs) =>
    page.evaluate((ms) => {
      const { putImageData } = CanvasRenderingContext2D.prototype;
      let paints = 0;
      CanvasRenderingContext2D.prototype.putImageData = function (...given) {
        clock.spend(ms);
        paints++;
        putImageData.apply(this, given);
      };
      const [before, endMs] = [pixelsOf(box), performance.now() + 2000];
      while (performance.now() < endMs) clock.run(1);
      CanvasRenderingContext2D.prototype.putImageData = putImageData;
      return {
        paints,
        change: largestChange(before, pixelsOf(box)),
        renderer: orbs.renderer,
        playing: orbs.playing,
      };
    }, costMs);

  for (const look of ['orbs', 'silk']) {
    test(`${look} moves at 30 fps while a frame is cheap, and otherwise stays still`, async ({
      page,
    }) => {
      expect(await mount(page, { look })).toBe('cpu');
      const cheap = await play(page, 7);
      expect(cheap).toMatchObject({ renderer: 'cpu', playing: true });
      expect(Math.abs(cheap.paints - 60)).toBeLessThanOrEqual(2);
      expect(cheap.change).toBeGreaterThan(20);
      expect(await play(page, 9)).toMatchObject({ paints: 5, renderer: 'still', playing: false });
      expect(await play(page, 9)).toMatchObject({ paints: 0, change: 0 });
    });
  }

  test('a large sharp look stays still, and sharp', async ({ page }) => {
    expect(await mount(page, { look: 'dunes' })).toBe('still');
    await page.evaluate(() => clock.run(10, 10));
    await expect.poll(() => page.evaluate(() => canvasOf(box).width)).toBe(BOX.width);
    expect(await play(page, 0)).toMatchObject({ paints: 0, playing: false });
  });
});

for (const state of ['still', 'paused', 'playing']) {
  test(`text that scrolls over a page's background is readable in every frame: ${state}`, async ({
    page,
    host,
  }) => {
    await page.addInitScript(installClock);
    await openHost(page, host);
    await page.evaluate(async (wanted) => {
      text.style.top = `${text.offsetTop + 700}px`;
      window.orbs = createOrbs('body', {
        look: 'mesh',
        seed: 'acme',
        theme: 'dark',
        background: 'gradient',
        avoid: '#text',
        speed: wanted === 'still' ? 0 : 1,
      });
      await orbs.ready;
      if (wanted === 'paused') orbs.pause();
      clock.run(10, 10);
      // No debounce can end from here on.
      const frozen = Date.now();
      Date.now = () => frozen;
    }, state);
    expect(await worstContrast(page, await capture(page))).toBeLessThan(4.5);
    await page.evaluate(async () => {
      await new Promise((resolve) => {
        addEventListener('scroll', resolve);
        scrollTo(0, 700);
      });
      clock.run(1);
    });
    expect(await worstContrast(page, await capture(page))).toBeGreaterThanOrEqual(4.5);
  });
}
