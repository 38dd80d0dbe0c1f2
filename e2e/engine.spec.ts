import { createArena } from '../bench/arena.js';
import { pictureAt } from '../bench/measure.js';
import { capture, largestStep, psnr, shimmer } from '../bench/pixels.js';
import { installClock, installProbe, refuseWebGl } from './support/probes.js';
import {
  expect,
  expectIdle,
  expectMoving,
  heapBytes,
  PIXI_CHUNK,
  SCHEDULER_CHUNK,
  test,
} from './support/test.js';

/** Mounts on `body` as `window.orbs`, and gives the renderer once it is ready. */
function mount(page, options = {}) {
  return page.evaluate(async (given) => {
    window.orbs = createOrbs(document.body, { seed: 'acme', ...given });
    await orbs.ready;
    return orbs.renderer;
  }, options);
}

const strongestAlpha = (page) =>
  page.evaluate(() => Math.max(...pixelsOf().filter((_, index) => index % 4 === 3)));

test('matches the reference renderer, without shimmer or bands', { tag: '@soak' }, async ({
  browser,
}) => {
  const arena = await createArena(browser, ['orbfield', 'reference']);
  for (const match of [
    { seed: 'acme', theme: 'dark' },
    { seed: 'north', theme: 'light' },
  ]) {
    const reference = await arena.open('reference', match);
    const ours = await arena.open('orbfield', match);
    const film = [];
    for (const frame of [-1, 0, 1]) film.push(await pictureAt(ours, 10 + frame / 60));
    const wanted = await pictureAt(reference, 10);
    expect(psnr(film[1], wanted)).toBeGreaterThanOrEqual(42);
    expect(shimmer(film)).toBeLessThanOrEqual(3);
    expect(largestStep(film[1])).toBeLessThanOrEqual(largestStep(wanted));
    await Promise.all([reference.close(), ours.close()]);
  }
  arena.close();
});

for (const options of [
  {},
  { theme: 'dark', background: 'gradient', layout: 'fill' },
  { layout: 'center', blur: 0, colors: ['#f008', 'blue'] },
  { layout: 'fill', size: 0.4, blur: 0.05 },
  { layout: 'fill', size: 0.1, blur: 0.15, count: 64 },
]) {
  test(`the still shows first, and WebGL takes over unseen: ${JSON.stringify(options)}`, async ({
    page,
    host,
  }) => {
    await page.addInitScript(installClock);
    await page.addInitScript(installProbe);
    await host();
    const blank = await capture(page);
    const held = new Promise((resolve) => page.route(PIXI_CHUNK, resolve));
    const mounted = mount(page, options);
    const request = await held;
    const still = await capture(page);
    expect(psnr(still, blank)).toBeLessThan(25);
    await request.continue();
    expect(await mounted).toBe('webgl');
    expect(await page.evaluate(() => probe.glDraws)).toBeGreaterThan(0);
    expect(psnr(still, await capture(page))).toBeGreaterThanOrEqual(45);
  });
}

test('without WebGL the CPU takes over, and nothing is said', async ({ page, host }) => {
  await page.addInitScript(refuseWebGl);
  await page.addInitScript(installClock);
  await host();
  expect(await mount(page)).toBe('cpu');
  expect(await strongestAlpha(page)).toBeGreaterThan(200);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect
    .poll(() => page.evaluate(() => [orbs.renderer, orbs.playing]))
    .toEqual(['still', false]);
});

for (const [chunk, renderer] of [
  [PIXI_CHUNK, 'cpu'],
  [SCHEDULER_CHUNK, 'still'],
]) {
  test(`the picture stays, and repaints, when ${chunk} fails to load`, async ({
    page,
    host,
    complaints,
  }) => {
    await page.route(chunk, (route) => route.abort());
    await host();
    expect(await mount(page, { hue: 0 })).toBe(renderer);
    await page.setViewportSize({ width: 400, height: 400 });
    await expect.poll(() => page.evaluate(() => canvasOf().width / canvasOf().height)).toBe(1);
    await page.evaluate(() => {
      orbs.pause();
      window.before = pixelsOf();
      orbs.update({ hue: 180 });
    });
    await expect
      .poll(() => page.evaluate(() => largestChange(before, pixelsOf())))
      .toBeGreaterThan(150);
    // A second background meets the same failure, and says nothing new.
    await mount(page);
    const ours = complaints.splice(0).filter((text) => !text.includes('ERR_FAILED'));
    expect(ours).toEqual([expect.stringMatching(/^orbfield: .*did not load.*Failed to fetch/)]);
  });
}

for (const [when, method, afterStart] of [
  ['as WebGL starts', 'linkProgram', false],
  ['in a later frame', 'drawArrays', true],
]) {
  test(`a fault ${when} warns once with its cause, and leaves a picture`, async ({
    page,
    host,
    complaints,
  }) => {
    await host();
    if (afterStart) expect(await mount(page)).toBe('webgl');
    await page.evaluate((name) => {
      WebGL2RenderingContext.prototype[name] = () => {
        throw new ReferenceError('stub is not defined');
      };
    }, method);
    if (afterStart) await expect.poll(() => page.evaluate(() => orbs.renderer)).not.toBe('webgl');
    expect(await mount(page)).not.toBe('webgl');
    expect(await strongestAlpha(page)).toBeGreaterThan(200);
    expect(complaints.splice(0).filter((text) => !text.includes('CONTEXT_LOST'))).toEqual([
      expect.stringMatching(/^orbfield: .*stub is not defined/),
    ]);
  });
}

test("a fault in the frame loop warns once, and never reaches the host's handlers", async ({
  page,
  host,
  complaints,
}) => {
  await page.addInitScript(installProbe);
  await host();
  await mount(page);
  await page.evaluate(() => {
    CanvasRenderingContext2D.prototype.clearRect = () => {
      throw new TypeError('no copy today');
    };
  });
  await expectIdle(page);
  expect(await page.evaluate(() => [orbs.renderer, orbs.playing])).toEqual(['still', false]);
  expect(await strongestAlpha(page)).toBeGreaterThan(200);
  expect(complaints.splice(0).filter((text) => !text.includes('CONTEXT_LOST'))).toEqual([
    expect.stringMatching(/^orbfield: .*no copy today/),
  ]);
});

test('a DOM without observers or media queries gets a handle, not an error', async ({
  page,
  host,
}) => {
  await host();
  await page.evaluate(() => {
    for (const name of ['ResizeObserver', 'IntersectionObserver', 'matchMedia'])
      delete window[name];
    delete Element.prototype.animate;
  });
  expect(await mount(page, { theme: 'auto' })).toBe('still');
  await page.evaluate(() => orbs.destroy());
  await expect(page.locator('orbfield-layer')).toHaveCount(0);
});

test('a lost context leaves the picture, and WebGL returns with it', async ({
  page,
  host,
  complaints,
}) => {
  await page.addInitScript(installProbe);
  await host();
  await mount(page);
  await page.evaluate(() => {
    window.loser = probe.contexts[0].deref().getExtension('WEBGL_lose_context');
  });
  for (let loss = 0; loss < 2; loss++) {
    await page.evaluate(() => {
      loser.loseContext();
      orbs.seek(5);
      // A background that wants to move would soon get a new context instead.
      orbs.pause();
    });
    expect(await strongestAlpha(page)).toBeGreaterThan(200);
    await expect.poll(() => page.evaluate(() => orbs.renderer)).not.toBe('webgl');
    await expectIdle(page);
    await page.evaluate(() => {
      orbs.play();
      loser.restoreContext();
    });
    await expect.poll(() => page.evaluate(() => orbs.renderer)).toBe('webgl');
    await expectMoving(page);
    expect(await strongestAlpha(page)).toBeGreaterThan(200);
  }
  expect(complaints.splice(0).filter((text) => !text.includes('CONTEXT_LOST'))).toEqual([]);
});

test('motion follows time at 30, 60 and 144 Hz, and never leaps', async ({ page, host }) => {
  await page.addInitScript(installClock);
  await host();
  await mount(page);
  const elapsed = await page.evaluate(() => {
    const timed = (action) => {
      const before = orbs.time;
      action();
      return orbs.time - before;
    };
    const hide = (hidden) => {
      Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    };
    const aMinuteAway = (leave, comeBack) => () => {
      leave();
      clock.run(1, 1 / 60);
      comeBack();
      clock.run(1);
    };
    return {
      rates: [30, 60, 144].map((hertz) => timed(() => clock.run(hertz, hertz))),
      paused: timed(
        aMinuteAway(
          () => orbs.pause(),
          () => orbs.play(),
        ),
      ),
      hidden: timed(
        aMinuteAway(
          () => hide(true),
          () => hide(false),
        ),
      ),
      stalled: timed(() => clock.run(1, 1 / 60)),
    };
  });
  for (const seconds of elapsed.rates) expect(seconds).toBeCloseTo(1, 5);
  expect(elapsed.paused).toBeCloseTo(1 / 60, 5);
  expect(elapsed.hidden).toBeCloseTo(1 / 60, 5);
  expect(elapsed.stalled).toBeLessThan(0.101);
});

test('the last frame of a tick shows when the background is paused', async ({ page, host }) => {
  await page.addInitScript(installClock);
  await host();
  await mount(page, { speed: 10 });
  const lag = await page.evaluate(() => {
    clock.run(5);
    orbs.pause();
    const shown = pixelsOf();
    orbs.seek(orbs.time);
    return largestChange(shown, pixelsOf());
  });
  expect(lag).toBe(0);
});

test('on a slow GPU, drawing takes at most half of the time', async ({ page, host }) => {
  await page.addInitScript(installClock);
  await host();
  await mount(page);
  const share = await page.evaluate(() => {
    const { drawImage } = CanvasRenderingContext2D.prototype;
    let busyMs = 0;
    CanvasRenderingContext2D.prototype.drawImage = function (...args) {
      clock.spend(50);
      busyMs += 50;
      drawImage.apply(this, args);
    };
    const start = performance.now();
    clock.run(100);
    return busyMs / (performance.now() - start);
  });
  expect(share).toBeGreaterThan(0.3);
  expect(share).toBeLessThan(0.51);
});

test('nothing is drawn while hidden, off screen or at speed 0', async ({ page, host }) => {
  await page.addInitScript(installProbe);
  await host(
    '<body style="margin:0"><div id=box style="height:300px"></div><div style="height:3000px">',
  );
  await page.evaluate(() => {
    window.orbs = createOrbs('#box', { pointer: 1, avoid: 'p', grain: 0.5 });
    window.hide = (hidden) => {
      Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    };
  });
  for (const [stop, start] of [
    ['hide(true)', 'hide(false)'],
    ['scrollTo(0, 300)', 'scrollTo(0, 0)'],
    ['box.hidden = true', 'box.hidden = false'],
    ['orbs.update({ speed: 0 })', 'orbs.update({ speed: 1 })'],
  ]) {
    await expectMoving(page);
    await page.evaluate(stop);
    await expectIdle(page);
    await page.evaluate(start);
  }
  await expectMoving(page);
});

test('a resize is debounced, with no blank and no jump when it settles', async ({ page, host }) => {
  await page.addInitScript(installClock);
  await host('<div id=box style="width:800px;height:450px;background:white"></div>');
  const grids = await page.evaluate(async () => {
    await createOrbs('#box', { seed: 'acme' }).ready;
    // The debounce waits for the wall clock, so holding that holds the resize open.
    const { now } = Date;
    const frozen = now();
    Date.now = () => frozen;
    window.release = () => {
      Date.now = now;
    };
    const seen = new Set([canvasOf(box).width]);
    for (const width of [760, 700, 620, 560]) {
      await new Promise((resolve) => {
        new ResizeObserver(() => setTimeout(resolve)).observe(box);
        box.style.width = `${width}px`;
      });
      seen.add(pixelsOf(box).some(Boolean) ? canvasOf(box).width : 'blank');
    }
    return [...seen];
  });
  expect(grids).toHaveLength(1);
  const during = await capture(page);
  await page.evaluate(() => release());
  await expect.poll(() => page.evaluate(() => canvasOf(box).width)).toBeLessThan(grids[0]);
  expect(psnr(during, await capture(page))).toBeGreaterThan(45);
});

test("on body the box is the large viewport, which a phone's address bar leaves alone", async ({
  page,
  host,
}) => {
  await host('<div style="height:3000px"></div>');
  await mount(page, { speed: 0 });
  await page.mouse.wheel(0, 700);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(700);
  const layer = page.locator('orbfield-layer');
  expect(await layer.boundingBox()).toEqual({ x: 0, y: 0, width: 960, height: 540 });
  expect(await layer.evaluate(({ style }) => style.height)).toBe('100lvh');
});

test('a 4K box draws on the same grid as a 1080p one', async ({ page, host }) => {
  await host();
  const grids = [];
  for (const scale of [1, 2]) {
    await page.setViewportSize({ width: 1920 * scale, height: 1080 * scale });
    await mount(page, { speed: 0 });
    grids.push(await page.evaluate(() => canvasOf().width * canvasOf().height));
  }
  expect(grids[1]).toBe(grids[0]);
  expect(grids[0]).toBeLessThan(6000);
});

test('the heap is flat over 10,000 frames', { tag: ['@fresh', '@soak'] }, async ({
  page,
  host,
}) => {
  await page.addInitScript(installClock);
  await host();
  await mount(page);
  await page.evaluate(() => clock.run(2000));
  const before = await heapBytes(page);
  await page.evaluate(() => clock.run(10_000));
  expect(await page.evaluate(() => orbs.time)).toBeCloseTo(200, 0);
  // Less than one number a frame.
  expect((await heapBytes(page)) - before).toBeLessThan(80_000);
});
