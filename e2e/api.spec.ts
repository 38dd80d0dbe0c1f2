import { capture, decodePng, largestStep, psnr } from '../bench/pixels.js';
import { installClock, installProbe } from './support/probes.js';
import { expect, pixelAt, test } from './support/test.js';

const FULL_BOX = '<body style="margin:0"><div id=box style="height:100vh"></div>';

function mount(page, options) {
  return page.evaluate((given) => {
    window.orbs = createOrbs('#box', { seed: 'acme', ...given });
    return orbs.ready;
  }, options);
}

async function exported(page, options) {
  const base64 = await page.evaluate(
    async (given) => (await (await orbs.toBlob(given)).bytes()).toBase64(),
    options,
  );
  return Buffer.from(base64, 'base64');
}

test('wrong arguments throw at once, and change nothing', async ({ page, host }) => {
  await host(`${FULL_BOX}<canvas></canvas>`);
  await mount(page, { speed: 0, count: 4 });
  for (const [call, message] of [
    ['createOrbs("#box", { count: 0 })', 'count must be a whole number from 1 to 64, not 0'],
    ['createOrbs("#box", { cuont: 3 })', 'not "cuont"'],
    ['createOrbs("#box", { colors: ["bleu"] })', 'not ["bleu"]'],
    ['createOrbs("#box", { avoid: "p >" + ">" })', 'avoid must be a selector'],
    [
      'createOrbs("#box", { cssTarget: "#no" })',
      'cssTarget must be a selector that matches an element, not "#no"',
    ],
    ['createOrbs("#no")', 'target must be a selector that matches an element, not "#no"'],
    ['createOrbs(null)', 'target must be an element or a selector, not null'],
    ['createOrbs("canvas")', 'target must be an element that shows children'],
    ['orbs.update({ count: 9, blur: -1 })', 'blur must be a number from 0 to 4, not -1'],
    ['orbs.update({ count: 9, cssTarget: "#no" })', 'cssTarget must be'],
    ['orbs.seek(NaN)', 'time must be a number'],
    ['orbs.toBlob({ width: 9000 })', 'width must be a whole number from 1 to 8192, not 9000'],
  ]) {
    await expect(page.evaluate(call)).rejects.toThrow(message);
  }
  expect(await page.evaluate(() => [orbs.options.count, pixelsOf(box).some(Boolean)])).toEqual([
    4,
    true,
  ]);
});

test('options and time rebuild the picture, and `change` tells of each change', async ({
  page,
  host,
}) => {
  await host(FULL_BOX);
  const outcome = await page.evaluate(async () => {
    const orbs = createOrbs(box, { cssTarget: box, avoid: [], count: 5, hue: [100, 160] });
    const events = [];
    orbs.addEventListener('change', () => events.push(`${orbs.renderer} ${orbs.playing}`));
    await orbs.ready;
    orbs.pause();
    orbs.pause();
    orbs.update({ count: 5 });
    orbs.randomize();
    orbs.update({ layout: 'fill', count: undefined });
    orbs.seek(12.5);
    const first = pixelsOf(box);
    const options = JSON.parse(JSON.stringify(orbs.options));
    createOrbs(box, options).seek(orbs.time);
    return { events, options, change: largestChange(first, pixelsOf(box)) };
  });
  expect(outcome.events).toEqual(['webgl true', 'webgl false', 'webgl false', 'webgl false']);
  expect(outcome.options).toMatchObject({ count: 10, layout: 'fill' });
  expect(Math.abs(outcome.options.hue - 130)).toBeLessThanOrEqual(30);
  expect(outcome.change).toBeLessThan(6);
});

test('brand colours give the same hex as the browser does, and prefixed properties', async ({
  page,
  host,
}) => {
  await host(FULL_BOX);
  const colors = [
    ' #F0F',
    'Tomato',
    'rgb(10 20 30)',
    'hsl(200, 80%, 40%)',
    'oklch(70% 0.12 150)',
    'OKLCH(0.5 0.1 300deg)',
  ];
  await mount(page, { colors, cssTarget: '#box', cssPrefix: 'orb-', speed: 0 });
  const { ours, browsers, names } = await page.evaluate((typed) => {
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    const painted = (color) => {
      context.fillStyle = color;
      context.fillRect(0, 0, 1, 1);
      return [...context.getImageData(0, 0, 1, 1).data];
    };
    return {
      ours: orbs.palette.colors.map(painted),
      browsers: typed.map(painted),
      names: [...box.style].filter((name) => name.startsWith('--')),
    };
  }, colors);
  expect(ours).toEqual(browsers);
  expect(names.filter((name) => !name.startsWith('--orb-'))).toEqual([]);
  await expect(page.locator('#box')).toHaveCSS('--orb-complimentary1', '#ff6347');
});

test.describe('with the clock turned by hand', () => {
  test.beforeEach(({ page }) => page.addInitScript(installClock));

  for (const change of [
    { count: 3 },
    { count: 20 },
    { layout: 'center' },
    { seed: 'other' },
    { size: 1.8 },
    { opacity: 0.1 },
    { colors: ['lime'] },
    { loop: 5 },
  ]) {
    test(`update eases into ${JSON.stringify(change)}`, async ({ page, host }) => {
      await host(FULL_BOX);
      await mount(page, {});
      const { largestStep, whole, left } = await page.evaluate((changes) => {
        // On one fixed grid, since the blur sets the canvas's.
        const context = new OffscreenCanvas(96, 54).getContext('2d');
        const look = () => {
          context.clearRect(0, 0, 96, 54);
          context.drawImage(canvasOf(box), 0, 0, 96, 54);
          return context.getImageData(0, 0, 96, 54).data;
        };
        orbs.seek(2);
        orbs.pause();
        const film = [look()];
        orbs.update(changes);
        for (let frame = 0; frame < 50; frame++) {
          film.push(look());
          clock.run(1);
        }
        orbs.seek(orbs.time);
        return {
          largestStep: Math.max(
            ...film.slice(1).map((frame, index) => largestChange(frame, film[index])),
          ),
          whole: largestChange(film[0], film.at(-1)),
          left: largestChange(film.at(-1), look()),
        };
      }, change);
      expect(whole).toBeGreaterThan(80);
      expect(largestStep).toBeLessThan(whole / 2.5);
      expect(left).toBe(0);
    });
  }

  test('a new speed changes the pace but not the picture; maxFps limits the drawing', async ({
    page,
    host,
  }) => {
    await page.addInitScript(installProbe);
    await host(FULL_BOX);
    await mount(page, {});
    const outcome = await page.evaluate(() => {
      orbs.seek(30);
      const before = pixelsOf(box);
      orbs.update({ speed: 3, maxFps: 20 });
      orbs.seek(orbs.time);
      const [change, time, paints] = [
        largestChange(before, pixelsOf(box)),
        orbs.time,
        probe.paints,
      ];
      clock.run(120);
      orbs.pause();
      return { change, time, paints: probe.paints - paints };
    });
    expect(outcome).toEqual({ change: 0, time: 10, paints: 40 });
  });

  test('orbs follow the pointer, or flee it', async ({ page, host }) => {
    await host(FULL_BOX);
    const middles = [];
    for (const pointer of [-1, 0, 1]) {
      await mount(page, { pointer, layout: 'center', size: 0.6 });
      await page.mouse.move(300 + pointer, 270);
      middles.push(
        await page.evaluate(() => {
          clock.run(90);
          const alphas = pixelsOf(box).filter((_, index) => index % 4 === 3);
          const { width } = canvasOf(box);
          const sum = (weigh) =>
            alphas.reduce((total, alpha, index) => total + alpha * weigh(index), 0);
          return (sum((index) => index % width) / sum(() => 1) / width) * innerWidth;
        }),
      );
    }
    expect(middles[0]).toBeGreaterThan(middles[1] + 20);
    expect(middles[2]).toBeLessThan(middles[1] - 50);
  });

  test('orbs make way, smoothly, for an element that moves', async ({ page, host }) => {
    await host(
      `${FULL_BOX}<p id=text style="position:absolute;margin:0;left:40px;top:180px;width:300px;height:160px">`,
    );
    await mount(page, { avoid: '#text', layout: 'fill', colors: ['black'] });
    const largest = await page.evaluate(() => {
      text.style.left = '600px';
      let before = pixelsOf(box);
      let largest = 0;
      for (let frame = 0; frame < 50; frame++) {
        clock.run(1);
        largest = Math.max(largest, largestChange(before, pixelsOf(box)));
        before = pixelsOf(box);
      }
      return largest;
    });
    expect(largest).toBeLessThan(80);
    const shown = await capture(page);
    for (const [x, y] of [
      [602, 182],
      [750, 260],
      [898, 338],
    ])
      expect(pixelAt(shown, x, y)[0]).toBeGreaterThan(235);
    expect(pixelAt(shown, 190, 260)[0]).toBeLessThan(150);
  });

  test('grain is as fine as the screen, and costs frames nothing', async ({ page, host }) => {
    await page.addInitScript(installProbe);
    await host(FULL_BOX);
    await mount(page, { grain: 1, background: 'gray' });
    const shown = await capture(page);
    const row = Array.from({ length: 300 }, (_, x) => pixelAt(shown, x, 20)[0]);
    expect(row.filter((level, x) => Math.abs(level - row[x + 1]) > 2).length).toBeGreaterThan(220);
    expect(row.reduce((sum, level) => sum + level) / row.length).toBeCloseTo(128, -1);
    const paints = await page.evaluate(() => {
      const before = probe.paints;
      clock.run(30);
      orbs.pause();
      return probe.paints - before;
    });
    expect(paints).toBe(30);
  });
});

test('a still makes way for text that reflows', async ({ page, host }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await host(
    `${FULL_BOX}<p id=text style="position:absolute;margin:0;left:600px;top:0;width:300px;color:#0000">A`,
  );
  await mount(page, { avoid: 'p', colors: ['black'], size: 1.5 });
  const level = async () => pixelAt(await capture(page), 760, 400)[0];
  expect(await level()).toBeLessThan(60);
  await page.evaluate(async () => {
    text.append(' many more words'.repeat(70));
    // Two kinds of news, close together.
    await null;
    document.dispatchEvent(new Event('scroll'));
  });
  await expect.poll(level).toBeGreaterThan(235);
});

test('toImageData draws any moment, and leaves the screen alone', async ({ page, host }) => {
  await host(FULL_BOX);
  await mount(page, { speed: 0 });
  const outcome = await page.evaluate(async () => {
    const [now, later] = await Promise.all([
      orbs.toImageData({ width: 96 }),
      orbs.toImageData({ width: 96, time: 9 }),
    ]);
    const { time } = orbs;
    orbs.seek(9);
    const sought = await orbs.toImageData({ width: 96 });
    return {
      time,
      height: now.height,
      moved: largestChange(now.data, later.data) > 50,
      gap: largestChange(later.data, sought.data),
    };
  });
  expect(outcome).toEqual({ time: 0, height: 54, moved: true, gap: 0 });
});

test('toBlob gives what is on screen, and a smooth picture at any size', async ({ page, host }) => {
  await host(FULL_BOX);
  await mount(page, { background: 'gradient', theme: 'dark', speed: 0, grain: 0.3 });
  await page.evaluate(() => orbs.seek(7));
  expect(psnr(await decodePng(await exported(page)), await capture(page))).toBeGreaterThan(42);

  await mount(page, { background: 'gradient', speed: 0 });
  const large = await decodePng(await exported(page, { width: 3840 }));
  expect([large.width, large.height]).toEqual([3840, 2160]);
  expect(largestStep(large)).toBeLessThanOrEqual(4);

  await mount(page, { speed: 0 });
  expect((await decodePng(await exported(page, { width: 64, height: 36 }))).data[3]).toBe(0);
  expect((await exported(page, { height: 90, type: 'image/webp' })).toString('latin1', 8, 12)).toBe(
    'WEBP',
  );
  expect((await exported(page, { height: 90, type: 'image/jpeg' })).readUInt16BE()).toBe(0xffd8);
});
