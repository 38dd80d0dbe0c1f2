// Energy and scrolling in a page. `looks.spec.ts` has what each look does with them.
import { readFileSync } from 'node:fs';
import { capture, psnr } from '../bench/pixels.js';
import { FINISH_NAMES } from '../src/orbs/finishes/library.js';
import { LOOK_NAMES } from '../src/orbs/looks/library.js';
import { ALLOWED_FLASH_SHARE, flashShare, squareWave, VIVID } from './support/flashes.js';
import { BOX, mount, openHost } from './support/looks.js';
import { installClock, refuseWebGl } from './support/probes.js';
import { expect, expectIdle, pixelAt, test } from './support/test.js';

test.use({ viewport: BOX });

/** From its rim to its rim, which are the steepest steps along the middle row. */
function sphereWidth(picture) {
  const brightness = (x) =>
    pixelAt(picture, x, picture.height / 2).reduce((sum, byte) => sum + byte);
  const steps = Array.from(
    { length: picture.width - 2 },
    (_, x) => brightness(x + 2) - brightness(x),
  );
  return steps.findLastIndex((step) => step < -40) - steps.findIndex((step) => step > 40);
}

/** A second of a loud tone, as an 8-bit WAV file. */
function toneFile(rate = 8000) {
  const file = Buffer.alloc(44 + rate);
  file.write('RIFF____WAVEfmt ____________________data');
  const fields = { 4: 36 + rate, 16: 16, 20: 0x10001, 24: rate, 28: rate, 32: 0x80001, 40: rate };
  for (const [offset, value] of Object.entries(fields)) file.writeUInt32LE(value, Number(offset));
  for (let sample = 0; sample < rate; sample++)
    file[44 + sample] = 128 + 100 * Math.sin((2 * Math.PI * 200 * sample) / rate);
  return file;
}

test("the docs' recipe makes a sphere grow with a sound, and shrink after it", async ({
  page,
  host,
  site,
}) => {
  const [, recipe] = /### Following a sound.*?```js\n(.*?)```/s.exec(
    readFileSync('docs/responding.md', 'utf8'),
  );
  const imports = { orbfield: `${site.url}embed/orbfield.js` };
  await host(`<script type=importmap>${JSON.stringify({ imports })}</script>
    <body style=margin:0><div id=hero style=height:100vh onclick=song.play()></div>
    <audio id=song loop src="data:audio/wav;base64,${toneFile().toString('base64')}"></audio>
    <script type=module>${recipe}; window.orbs = orbs</script>`);
  await page.evaluate(() => orbs.ready);
  const width = async () => sphereWidth(await capture(page));
  const resting = await width();
  expect(resting / BOX.height).toBeCloseTo(0.72, 1);
  await page.click('#hero');
  await expect.poll(width).toBeGreaterThan(resting * 1.2);
  await page.evaluate(() => song.pause());
  await expect.poll(width).toBeLessThan(resting * 1.05);
});

test.describe('with the clock turned by hand', () => {
  test.beforeEach(async ({ page, host }) => {
    await openHost(page, host);
    // After the probe, which has to wait for the browser's real frames.
    await page.evaluate(installClock);
    await page.evaluate(() => {
      /** Plays until the picture has caught up, and gives the seconds of motion that this added. */
      window.addedBy = async (action) => {
        const before = orbs.time;
        action();
        await probe.waitFrames(3);
        clock.run(45, 10);
        return Number((orbs.time - before).toFixed(2)) + 0;
      };
      window.activityIn = (frames) => {
        const before = probe.activity();
        clock.run(frames);
        return probe.activity() - before;
      };
    });
  });

  for (const renderer of ['webgl', 'cpu']) {
    test(`at speed 0, energy swells a picture and then lets it rest: ${renderer}`, async ({
      page,
    }) => {
      if (renderer === 'cpu') await page.evaluate(refuseWebGl);
      expect(await mount(page, { speed: 0, theme: 'dark', maxFps: 3 })).toBe('still');
      await page.evaluate(() => {
        orbs.energy = 1;
      });
      await expect.poll(() => page.evaluate(() => orbs.renderer)).toBe(renderer);
      const resting = await capture(page);
      expect(await page.evaluate(() => addedBy(() => {}))).toBe(0);
      expect(psnr(resting, await capture(page))).toBeLessThan(25);
      expect(await page.evaluate(() => [activityIn(5), orbs.playing])).toEqual([0, false]);
      await page.evaluate(() => addedBy(() => Object.assign(orbs, { energy: 0 })));
      expect(psnr(resting, await capture(page))).toBeGreaterThan(50);
      expect(await page.evaluate(() => activityIn(5))).toBe(0);
    });
  }

  test('setting energy draws nothing, resizes nothing and fires no change', async ({ page }) => {
    await mount(page, { theme: 'dark' });
    const seen = await page.evaluate(() => {
      let [changes, work] = [0, 0];
      orbs.addEventListener('change', () => changes++);
      const resizes = new MutationObserver(() => {});
      resizes.observe(canvasOf(box), { attributes: true });
      for (let frame = 0; frame < 20; frame++) {
        const before = probe.activity();
        orbs.energy = frame / 10;
        work += probe.activity() - before;
        clock.run(1);
      }
      return { changes, work, resizes: resizes.takeRecords().length, energy: orbs.energy };
    });
    expect(seen).toEqual({ changes: 0, work: 0, resizes: 0, energy: 1 });
  });

  test('a pause and reduced motion still both, and leave no leap behind', async ({ page }) => {
    await page.evaluate(() => {
      Object.assign(box.style, { position: 'fixed', width: '100%' });
    });
    await mount(page, { speed: 0, scrollSpeed: 5, theme: 'dark' });
    const stillers = [
      (stills) => page.evaluate((pauses) => (pauses ? orbs.pause() : orbs.play()), stills),
      async (stills) => {
        await page.emulateMedia({ reducedMotion: stills ? 'reduce' : 'no-preference' });
        await expect
          .poll(() => page.evaluate(() => orbs.renderer))
          .toBe(stills ? 'still' : 'webgl');
      },
    ];
    for (const still of stillers) {
      await still(true);
      const before = await capture(page);
      await page.evaluate(() =>
        addedBy(() => {
          orbs.energy = 1 - orbs.energy;
          scrollBy(0, 200);
        }),
      );
      expect(psnr(before, await capture(page))).toBe(Number.POSITIVE_INFINITY);
      await still(false);
      expect(psnr(before, await capture(page))).toBeGreaterThan(40);
      expect(await page.evaluate(() => addedBy(() => {}))).toBe(0);
      expect(psnr(before, await capture(page))).toBeLessThan(25);
    }
    expect(await page.evaluate(() => orbs.time)).toBe(0);
  });

  test("the page's scrolling moves a still, there and back, but a jump does not", async ({
    page,
  }) => {
    await page.evaluate(() => {
      document.body.style.height = '3000px';
      window.held = probe.held();
      window.orbs = createOrbs('body', { seed: 'acme', speed: 0, scrollSpeed: 6, layout: 'fill' });
      return orbs.ready;
    });
    const scrolledTo = (screens) =>
      page.evaluate((to) => addedBy(() => scrollTo(0, to * innerHeight)), screens);
    const first = await capture(page);
    expect(await scrolledTo(0.5)).toBe(3);
    expect(psnr(first, await capture(page))).toBeLessThan(25);
    expect(await scrolledTo(0)).toBe(-3);
    expect(psnr(first, await capture(page))).toBeGreaterThan(50);
    expect([await scrolledTo(5), await scrolledTo(6)]).toEqual([0, 6]);
    expect(await page.evaluate(() => activityIn(5))).toBe(0);

    const afterSeek = await page.evaluate(async () => {
      scrollBy(0, 100);
      await probe.waitFrames(3);
      orbs.seek(2);
      clock.run(5);
      orbs.destroy();
      return orbs.time;
    });
    expect(afterSeek).toBe(2);
    await expect
      .poll(() => page.evaluate(() => probe.held()))
      .toEqual(await page.evaluate(() => held));
  });

  test('a spell off screen adds nothing', async ({ page }) => {
    await mount(page, { speed: 0, scrollSpeed: 6 });
    const added = await page.evaluate(async () => {
      const all = [];
      for (const screens of [1.2, 2, 1.2, 0.5, 0])
        all.push(await addedBy(() => scrollTo(0, screens * innerHeight)));
      return all;
    });
    expect(added).toEqual([0, 0, 0, 0, -3]);
  });

  test('every scroller around the target counts, by its own screen, and no other', async ({
    page,
  }) => {
    const added = await page.evaluate(async () => {
      const add = (parent, css, tag = 'div') => {
        const element = parent.appendChild(document.createElement(tag));
        element.style.cssText = `overflow:auto;scrollbar-width:none;border:0;${css}`;
        return element;
      };
      const frame = add(box, 'width:400px;height:200px', 'iframe');
      const { body } = frame.contentDocument;
      body.style.cssText = 'margin:0;height:900px';
      const shadowHost = add(body, '');
      const inShadow = add(shadowHost.attachShadow({ mode: 'open' }), 'width:300px;height:150px');
      add(inShadow, 'display:block;width:900px;height:900px', 'slot');
      const target = add(shadowHost, 'height:300px');
      add(target, 'height:900px');
      const unrelated = add(box, 'height:50px');
      add(unrelated, 'height:900px');

      window.orbs = createOrbs(target, { speed: 0, scrollSpeed: -10 });
      await orbs.ready;
      const all = [];
      for (const scroller of [window, frame.contentWindow, inShadow, target, unrelated])
        all.push(await addedBy(() => scroller.scrollBy(0, 27)));
      return [...all, await addedBy(() => inShadow.scrollBy(30, 0))];
    });
    expect(added).toEqual([-1, -1.35, -1.8, -0.9, 0, -1]);
  });

  const STYLES = [
    ...LOOK_NAMES.map((look) => ({ look, finish: 'none' })),
    ...FINISH_NAMES.slice(1).map((finish) => ({ look: 'sphere', finish })),
  ];
  for (const style of STYLES) {
    test(`${style.look}, with the finish "${style.finish}", does not flash from 1 to 30 Hz`, {
      tag: '@soak',
    }, async ({ page }) => {
      const size = { width: 64, height: 48 };
      // WCAG exempts a pattern that is finer than 0.1°, which is about three pixels.
      const averaged = style.finish === 'none' ? 1 : 3;
      await page.setViewportSize({ width: size.width * averaged, height: size.height * averaged });
      for (const [index, hertz] of [1, 2.2, 3, 6, 15, 30].entries()) {
        await mount(page, { ...style, ...VIVID[index % 2] });
        const energies = Array.from({ length: 120 }, (_, frame) => squareWave(hertz)(frame / 60));
        const shown = await page.evaluate(
          ([signal, { width, height }]) => {
            const screen = new OffscreenCanvas(width, height).getContext('2d');
            screen.imageSmoothingQuality = 'high';
            return signal.map((energy) => {
              orbs.energy = energy;
              clock.run(1);
              screen.fillStyle = orbs.palette.background[0];
              screen.fillRect(0, 0, width, height);
              screen.drawImage(
                canvasOf(box).parentNode.querySelector('canvas:not([hidden])'),
                0,
                0,
                width,
                height,
              );
              return new Uint8Array(
                screen.getImageData(0, 0, width, height).data.buffer,
              ).toBase64();
            });
          },
          [energies, size],
        );
        const frames = shown.map((base64) => ({ ...size, data: Buffer.from(base64, 'base64') }));
        expect(psnr(frames[0], frames[15])).toBeLessThan(30);
        expect(flashShare(frames, 60), `at ${hertz} Hz`).toBeLessThan(ALLOWED_FLASH_SHARE);
      }
    });
  }
});

test('following the scroll forces no layout, and at rest does nothing', { tag: '@fresh' }, async ({
  page,
  host,
}) => {
  await openHost(page, host);
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const layouts = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(
      ({ name }) => name === 'LayoutCount',
    ).value;
  await mount(page, { speed: 0, scrollSpeed: 2 });
  await expectIdle(page);
  const before = await layouts();
  const FRAMES = 10;
  await page.evaluate(async (frames) => {
    // A page whose layout is out of date before each scroll event, and again after it.
    const unsettle = () =>
      text.style.setProperty('width', `${Number.parseInt(text.style.width, 10) + 1}px`);
    addEventListener('scroll', unsettle, { capture: true });
    addEventListener('scroll', unsettle);
    for (let frame = 0; frame < frames; frame++) {
      scrollBy(0, 10);
      await probe.waitFrames(2);
    }
  }, FRAMES);
  expect((await layouts()) - before).toBe(FRAMES);
  await expect.poll(() => page.evaluate(() => orbs.time)).toBeCloseTo((2 * 100) / BOX.height);
  await expectIdle(page);
});
