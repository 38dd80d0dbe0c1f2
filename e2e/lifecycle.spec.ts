import { capture } from '../bench/pixels.js';
import { installProbe } from './support/probes.js';
import {
  expect,
  expectIdle,
  expectMoving,
  heapBytes,
  PIXI_CHUNK,
  pixelAt,
  test,
} from './support/test.js';

const BOX = '<div id=box style="height:200px;color:red"><p>Text</p></div>';

test.beforeEach(({ page }) => page.addInitScript(installProbe));

test('mounting twice leaves one background, even from two copies of the script', async ({
  page,
  site,
  host,
}) => {
  await host(BOX);
  const playing = await page.evaluate(
    async (url) => {
      const otherCopy = await import(url);
      const all = [createOrbs('#box'), createOrbs('#box'), otherCopy.createOrbs('#box')];
      await Promise.all(all.map(({ ready }) => ready));
      // The handle that was replaced has nothing left to remove.
      all[0].destroy();
      return all.map((orbs) => orbs.playing);
    },
    `${site.url.replace('127.0.0.1', 'localhost')}embed/orbfield.js`,
  );
  expect(playing).toEqual([false, false, true]);
  await expect(page.locator('orbfield-layer')).toHaveCount(1);
  await expectMoving(page);
});

test('destroy is safe at any moment, and leaves the DOM as it was', async ({ page, host }) => {
  await host(`<html style="--hue:7 !important;margin : 0">${BOX}`);
  const markup = await page.content();
  await page.evaluate(async () => {
    for (const waitMs of [undefined, 0, 5, 10, 20, 40, 80, 160, 320]) {
      const cssTarget = waitMs % 20 ? '#box' : 'html';
      const orbs = createOrbs('#box', { cssTarget, avoid: 'p', grain: 1 });
      if (waitMs !== undefined) await probe.wait(waitMs);
      orbs.randomise();
      orbs.destroy();
      orbs.destroy();
      await orbs.ready;
      orbs.play();
      orbs.seek(1);
      orbs.update({ count: 2, cssTarget: 'p' });
    }
    const orbs = createOrbs('#box');
    orbs.addEventListener('change', () => orbs.destroy());
    await orbs.ready;
  });
  expect(await page.content()).toBe(markup);
  await expectIdle(page);
  expect(await page.evaluate(() => probe.liveContexts())).toBe(0);
});

test('destroy settles `ready` while Pixi is still on its way', async ({ page, host }) => {
  await host(BOX);
  const held = new Promise((resolve) => page.route(PIXI_CHUNK, resolve));
  await page.evaluate(() => {
    window.orbs = createOrbs('#box');
  });
  const request = await held;
  await page.evaluate(() => {
    orbs.destroy();
    return orbs.ready;
  });
  await request.continue();
  await expectIdle(page);
  expect(await page.evaluate(() => probe.contexts.length)).toBe(0);
});

test('200 mounts and destroys leave nothing behind', { tag: ['@fresh', '@soak'] }, async ({
  page,
  host,
  complaints,
}) => {
  // Each mount compiles its shaders afresh.
  test.slow();
  await host(BOX);
  const cycle = (times) =>
    page.evaluate(async (count) => {
      let live = 0;
      for (let turn = 0; turn < count; turn++) {
        const orbs = createOrbs('#box', {
          cssTarget: 'html',
          avoid: 'p',
          pointer: 1,
          grain: 0.2,
          theme: 'auto',
        });
        await orbs.ready;
        if (orbs.renderer === 'webgl') live++;
        if (turn % 2) orbs.pause();
        orbs.randomise();
        orbs.destroy();
      }
      probe.contexts = probe.contexts.filter((gl) => gl.deref()?.isContextLost() === false);
      return live;
    }, times);
  const held = await page.evaluate(() => probe.held());
  await cycle(40);
  const heap = await heapBytes(page);
  expect(await cycle(200)).toBe(200);
  expect(await page.evaluate(() => probe.held())).toEqual(held);
  await expectIdle(page);
  // One background that leaked would hold tens of kilobytes.
  expect(((await heapBytes(page)) - heap) / 200).toBeLessThan(200);
  expect(complaints.splice(0).filter((text) => !text.includes('CONTEXT_LOST'))).toEqual([]);
});

test("40 backgrounds all move, on one context, beside 15 of the host's", { tag: '@fresh' }, async ({
  page,
  host,
}) => {
  const tile = '<div class=tile style="width:120px;height:100px"></div>';
  await host(
    `<body style="margin:0"><div style="display:flex;flex-wrap:wrap">${tile.repeat(40)}</div><div style="height:3000px">`,
  );
  await page.evaluate(async () => {
    window.own = Array.from({ length: 15 }, () =>
      document.createElement('canvas').getContext('webgl'),
    );
    window.tiles = [...document.querySelectorAll('.tile')];
    // Each has its own colour and size of grid, so that a mix-up on the shared canvas would show.
    const all = tiles.map((element, index) =>
      createOrbs(element, {
        seed: index,
        colors: [index % 2 ? 'red' : 'blue'],
        layout: 'center',
        size: 1.5,
        blur: 0.4 + index / 40,
      }),
    );
    await Promise.all(all.map(({ ready }) => ready));
    window.first = tiles.map(pixelsOf);
  });
  const moved = () =>
    tiles.filter((element, index) => largestChange(first[index], pixelsOf(element)) > 10).length;
  await expect.poll(() => page.evaluate(moved)).toBe(40);
  const shown = await capture(page);
  for (let index = 0; index < 40; index++) {
    const [red, , blue] = pixelAt(shown, (index % 8) * 120 + 60, Math.floor(index / 8) * 100 + 50);
    expect(index % 2 ? red - blue : blue - red).toBeGreaterThan(100);
  }
  expect(
    await page.evaluate(() => [probe.liveContexts(), own.some((gl) => gl.isContextLost())]),
  ).toEqual([16, false]);
  await page.evaluate(() => scrollTo(0, 1000));
  await expectIdle(page);
});
