import { capture, psnr } from '../bench/pixels.js';
import { LOOK_NAMES } from '../src/orbs/looks/library.js';
import { chooseLook, expectThumbnails, LOOK_CHUNK, scrollTo } from './support/landing.js';
import { installClock, installProbe, refuseWebGl, slowPainting } from './support/probes.js';
import { expect, expectIdle, expectMoving, PIXI_CHUNK, pixelAt, test } from './support/test.js';

const hueOf = (page) =>
  page.evaluate(() => Number(getComputedStyle(document.documentElement).getPropertyValue('--hue')));
const randomise = (page) => page.getByRole('button', { name: 'Randomise Colors' }).click();
const turn = (from, to) => Math.abs(((to - from + 540) % 360) - 180);

async function open(page, site, search = '') {
  await page.goto(site.url + search, { waitUntil: 'networkidle' });
  await expect(page.locator('.swatches li').first()).toHaveText(/^#/);
}

/** With the hand-turned clock: waits until frames move the orbs. */
async function waitForMotion(page) {
  const moves = () => {
    const before = pixelsOf();
    clock.run(10);
    return largestChange(before, pixelsOf());
  };
  await expect.poll(() => page.evaluate(moves)).toBeGreaterThan(3);
}

test('loads under a sub-path and a strict policy, from its own origin alone', async ({
  page,
  site,
}) => {
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.addInitScript(installProbe);
  await open(page, site);
  await expectMoving(page);
  expect(requests.filter((url) => !url.startsWith(site.url))).toEqual([]);
  const fonts = await page.evaluate(() =>
    [...document.fonts]
      .filter(({ status }) => status === 'loaded')
      .map((font) => `${font.family} ${font.weight}`),
  );
  expect(fonts).toEqual(expect.arrayContaining(['Poppins 400', 'Poppins 600']));
  const icon = await page.locator('link[rel=icon]').evaluate((link) => link.href);
  expect((await fetch(icon)).headers.get('content-type')).toBe('image/svg+xml');
});

test('each visit has a new palette', async ({ page, site }) => {
  const hues = new Set();
  for (let visit = 0; visit < 6; visit++) {
    await page.goto(site.url);
    hues.add(await hueOf(page));
  }
  expect(hues.size).toBeGreaterThan(1);
  expect(Math.min(...hues)).toBeGreaterThanOrEqual(220);
});

test('shows no colour until its script has chosen the palette', async ({ page, site }) => {
  await page.route(/index-.*\.js/, (route) =>
    route.fulfill({ contentType: 'text/javascript', body: '' }),
  );
  await page.goto(site.url);
  await expect(page.locator('script[type=module]')).toHaveAttribute('blocking', 'render');
  const picture = await capture(page);
  for (const [x, y] of [
    [5, 5],
    [950, 535],
    [5, 535],
    [800, 400],
  ]) {
    expect(new Set(pixelAt(picture, x, y)).size).toBe(1);
  }
});

test('a click fades orbs and page together, and moves no orb', async ({ page, site }) => {
  await page.addInitScript(installClock);
  await open(page, site, '?seed=acme&hue=230');
  await waitForMotion(page);
  const { steps, moved } = await page.evaluate(() => {
    document.querySelector('#pause').click();
    const alphas = () => pixelsOf().filter((_, index) => index % 4 === 3);
    const before = alphas();
    const steps = [];
    document.querySelector('#randomise').click();
    for (let frame = 0; frame < 50; frame++) {
      const hue = Number(document.documentElement.style.getPropertyValue('--hue'));
      steps.push({ hue, pixels: pixelsOf() });
      clock.run(1);
    }
    return {
      moved: alphas().some((alpha, index) => alpha !== before[index]),
      steps: steps.map(({ hue, pixels }) => ({
        hue,
        fromStart: largestChange(pixels, steps[0].pixels),
        fromEnd: largestChange(pixels, steps.at(-1).pixels),
      })),
    };
  });
  expect(moved).toBe(false);
  const whole = turn(230, steps.at(-1).hue);
  expect(steps[0].hue).toBe(230);
  expect(whole).toBeGreaterThanOrEqual(20);
  const midway = steps.find(({ hue }) => turn(230, hue) > whole * 0.4);
  expect(turn(230, midway.hue)).toBeLessThan(whole * 0.6);
  expect(Math.min(midway.fromStart, midway.fromEnd)).toBeGreaterThan(15);
});

test('rapid clicks stay smooth, and the address ends on the last', async ({ page, site }) => {
  await page.addInitScript(installClock);
  await open(page, site, '?seed=acme');
  await waitForMotion(page);
  const hues = await page.evaluate(() =>
    Array.from({ length: 150 }, (_, frame) => {
      if (frame < 90 && frame % 3 === 0) document.querySelector('#randomise').click();
      clock.run(1);
      return Number(document.documentElement.style.getPropertyValue('--hue'));
    }),
  );
  expect(Math.max(...hues.slice(1).map((hue, index) => turn(hues[index], hue)))).toBeLessThan(8);
  await expect(page).toHaveURL(`${site.url}?seed=acme&hue=${hues.at(-1)}`);
});

test('the pause button stops all work, the gallery too, and starts it again', async ({
  page,
  site,
}) => {
  await page.addInitScript(installProbe);
  await open(page, site);
  await expectMoving(page);
  await page.getByRole('button', { name: 'Pause the background' }).click();
  await expectIdle(page);
  const piece = page.locator('.piece').first();
  await scrollTo(piece);
  await expect(piece.locator('orbfield-layer')).toHaveCount(1);
  await expectIdle(page);
  await page.getByRole('button', { name: 'Play the background' }).click();
  await expectMoving(page);

  // Where the gallery's sheet hides the orbs, they rest.
  await scrollTo(page.locator('#avatar-wall'));
  await expectIdle(page);
  await scrollTo(page.locator('#embed'));
  await expectMoving(page);
});

test('without WebGL, the CPU moves the orbs, and they can be paused', async ({ page, site }) => {
  await page.addInitScript(refuseWebGl);
  await page.addInitScript(installClock);
  await page.goto(`${site.url}?seed=acme&hue=230`);
  const change = () =>
    page.evaluate(() => {
      const before = pixelsOf();
      clock.run(30);
      return largestChange(before, pixelsOf());
    });
  await expect.poll(change).toBeGreaterThan(10);
  await page.locator('#pause').dispatchEvent('click');
  await expect.poll(change).toBe(0);
});

test('with neither WebGL nor a quick CPU, a click still fades and there is nothing to pause', async ({
  page,
  site,
}) => {
  await page.addInitScript(refuseWebGl);
  await page.addInitScript(slowPainting);
  await open(page, site, '?seed=acme&hue=230');
  await expect(page.locator('#pause')).toBeHidden();
  const before = await capture(page);
  await randomise(page);
  await expect(page).not.toHaveURL(/hue=230$/);
  await expect.poll(() => hueOf(page)).toBe(Number(new URL(page.url()).searchParams.get('hue')));
  expect(psnr(before, await capture(page))).toBeLessThan(35);
});

test.describe('under reduced motion', () => {
  test.use({ reducedMotion: 'reduce' });

  test('nothing moves or fetches Pixi, until the preference changes', async ({ page, site }) => {
    const fetched = [];
    page.on('request', (request) => PIXI_CHUNK.test(request.url()) && fetched.push(request));
    await page.addInitScript(installProbe);
    await open(page, site, '?seed=acme&hue=230');
    await expectIdle(page);
    await expect(page.locator('#pause')).toBeHidden();

    const [hue, change] = await page.evaluate(() => {
      const before = pixelsOf();
      document.querySelector('#randomise').click();
      return [
        document.documentElement.style.getPropertyValue('--hue'),
        largestChange(before, pixelsOf()),
      ];
    });
    expect(page.url()).toContain('seed=acme');
    expect(turn(230, Number(hue))).toBeGreaterThanOrEqual(20);
    expect(change).toBeGreaterThan(30);

    await page.setViewportSize({ width: 400, height: 800 });
    await expect
      .poll(() => page.evaluate(() => canvasOf().width / canvasOf().height))
      .toBeCloseTo(0.5, 1);
    expect(fetched).toEqual([]);

    await page.emulateMedia({ reducedMotion: 'no-preference' });
    await expectMoving(page);
    await expect(page.locator('#pause')).toBeVisible();
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await expectIdle(page);
  });

  test('the address after a click opens the same picture', async ({ page, site }) => {
    await open(page, site);
    await page.evaluate(() => document.querySelector('#randomise').click());
    await expect(page).toHaveURL(/\?seed=\w+&hue=\d+$/);
    const hue = await hueOf(page);
    // The thumbnails are compared by their file: Chromium scales a picture in one of two ways.
    async function pageWithoutThumbnails() {
      await expectThumbnails(page, hue);
      await page.locator('#looks').evaluate(({ style }) => style.setProperty('opacity', '0'));
      return capture(page);
    }
    const before = await pageWithoutThumbnails();
    await open(page, site, new URL(page.url()).search);
    expect(psnr(before, await pageWithoutThumbnails())).toBeGreaterThan(55);
  });

  test('a damaged address still gives a working page', async ({ page, site }) => {
    for (const search of [
      '?hue=NaN&seed=',
      '?hue=-1e9&seed=%E0%A4%A',
      `?seed=${'x'.repeat(5000)}&hue[]=1`,
    ]) {
      await open(page, site, search);
      const hue = await hueOf(page);
      expect(hue).toBeGreaterThanOrEqual(220);
      await randomise(page);
      expect(await hueOf(page)).not.toBe(hue);
    }
  });

  test('a thumbnail loads its look, and the address, snippet and Randomise follow', async ({
    page,
    site,
  }) => {
    const fetched = [];
    page.on('request', (request) => LOOK_CHUNK.test(request.url()) && fetched.push(request));
    await page.setViewportSize({ width: 640, height: 400 });
    await open(page, site, '?seed=acme&hue=230');
    await expect(page.getByRole('radio', { name: 'Orbs' })).toBeChecked();
    expect(fetched).toEqual([]);
    await expect(page.locator('orbfield-layer')).toHaveCount(1);

    await expectThumbnails(page, 230);
    const row = await capture(page);
    const thumbnails = new Set();
    for (const radio of await page.getByRole('radio').all()) {
      const { x, y, width, height } = await radio.boundingBox();
      const shares = [0.25, 0.5, 0.75];
      const colors = shares.flatMap((across) =>
        shares.map((down) => pixelAt(row, x + width * across, y + height * down)),
      );
      const greens = colors.map(([, green]) => green);
      expect(Math.max(...greens) - Math.min(...greens), 'a picture').toBeGreaterThan(10);
      thumbnails.add(`${colors}`);
    }
    expect(thumbnails.size).toBe(LOOK_NAMES.length);

    for (const look of LOOK_NAMES.slice(1)) {
      await chooseLook(page, look);
      expect(fetched.splice(0), `${look} was not fetched ahead`).not.toEqual([]);
      const { hue, change } = await page.evaluate(() => {
        // At one size, since a look's draft is smaller than its sharp still.
        const glance = () => {
          const small = new OffscreenCanvas(16, 9).getContext('2d');
          small.drawImage(canvasOf(), 0, 0, 16, 9);
          return small.getImageData(0, 0, 16, 9).data;
        };
        const before = glance();
        document.querySelector('#randomise').click();
        const hue = document.documentElement.style.getPropertyValue('--hue');
        return { hue, change: largestChange(before, glance()) };
      });
      expect(change, look).toBeGreaterThan(15);
      await expect(page).toHaveURL(`${site.url}?seed=acme&hue=${hue}&look=${look}`);
      await expect(page.locator('#snippet')).toContainText(`look="${look}"`);
      await expect(page.locator('#snippet')).toContainText(`hue="${hue}"`);
    }

    const hue = await hueOf(page);
    await page.getByRole('link', { name: 'Tune it in the studio' }).click();
    await expect(page.getByLabel('Seed', { exact: true })).toHaveValue('acme');
    await expect(page.getByRole('slider', { name: 'Hue' })).toHaveValue(`${hue}`);
    await expect(page).toHaveURL(new RegExp(`look=${LOOK_NAMES.at(-1)}`));
    // `goBack` also returns when the studio updates its address, so wait for the page itself.
    await page.goBack();
    await expect(page.locator('.swatches li').first()).toHaveText(/^#/);
    expect(await hueOf(page)).toBe(hue);
    await expect(page.getByRole('radio', { name: LOOK_NAMES.at(-1) })).toBeChecked();
    await chooseLook(page, 'orbs');
    await expect(page).toHaveURL(`${site.url}?seed=acme&hue=${hue}`);
  });

  test('holds on a phone with text at twice the size', { tag: '@fresh' }, async ({
    page,
    site,
  }) => {
    await page.setViewportSize({ width: 390, height: 844 });
    const session = await page.context().newCDPSession(page);
    await session.send('Page.setFontSizes', { fontSizes: { standard: 32, fixed: 26 } });
    await open(page, site);
    await expect(page.locator('html')).toHaveCSS('font-size', '32px');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });

  test('light and dark follow the system, and dark has no mud', async ({ page, site }) => {
    await open(page, site, '?seed=acme&hue=355');
    const corner = async () => Math.max(...pixelAt(await capture(page), 4, 4));
    expect(await corner()).toBeGreaterThan(240);
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect.poll(corner).toBeLessThan(30);
    await expect(page.locator('#snippet')).toContainText('theme="dark"');
    // The thumbnails have golden lights, and the edges of letters can have any colour.
    await page.locator('.column, .masthead').evaluateAll((parts) => {
      for (const part of parts) part.style.visibility = 'hidden';
    });
    // Brown and olive have more green than blue.
    const { data } = await capture(page);
    expect(data.filter((green, at) => at % 4 === 1 && green > data[at + 1] + 12)).toHaveLength(0);
  });

  test('the second button leads to a snippet that works as copied', { tag: '@fresh' }, async ({
    page,
    context,
    site,
  }) => {
    const seed = '"><b>&amp;';
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await open(page, site, `?hue=300&seed=${encodeURIComponent(seed)}`);
    await page.getByRole('link', { name: 'Put it on your site' }).click();
    await expect(page.locator('#snippet')).toBeInViewport();
    // Recorded, since a slow machine can miss the label's two seconds.
    const labels = await page.locator('#copy').evaluateHandle((button) => {
      const seen = [];
      new MutationObserver(() => seen.push(button.textContent)).observe(button, {
        childList: true,
      });
      return seen;
    });
    await page.getByRole('button', { name: 'Copy' }).click();
    await expect.poll(() => labels.jsonValue()).toContain('Copied');
    const snippet = await page.evaluate(() => navigator.clipboard.readText());
    await page.goto(site.add(`<!doctype html>${snippet}`));
    const options = await page.locator('orb-field').evaluate((element) => element.orbs.options);
    expect(options).toMatchObject({ seed, hue: 300 });
  });

  for (const [width, height] of [
    [320, 568],
    [390, 844],
    [667, 375],
    [844, 390],
    [640, 360],
    [768, 1024],
    [3840, 2160],
  ]) {
    test(`holds at ${width}×${height}`, async ({ page, site }) => {
      await page.setViewportSize({ width, height });
      await open(page, site);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
      for (const part of ['h1', '#randomise', '.hero a.button', '#looks', '.swatches']) {
        await expect(page.locator(part)).toBeInViewport({ ratio: 0.99 });
      }
      const spills = await page
        .locator(':is(.glass, .heading, .piece a, nav) *:not(svg *)')
        .evaluateAll((elements) =>
          elements
            .filter(
              (element) =>
                element.clientWidth &&
                element.scrollWidth > element.clientWidth + 1 &&
                !element.matches('.column'),
            )
            .map(({ outerHTML }) => outerHTML),
        );
      expect(spills).toEqual([]);
      await expect(page.locator('orbfield-layer'), 'no gallery yet').toHaveCount(1);
    });
  }
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false, viewport: { width: 1440, height: 900 } });

  test('is readable, in colour, with orbs and no dead button', async ({ page, site }) => {
    await page.goto(site.url, { waitUntil: 'networkidle' });
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
    await expect(page.getByRole('button')).toHaveCount(0);
    const picture = await capture(page);
    const chroma = (x, y) =>
      Math.max(...pixelAt(picture, x, y)) - Math.min(...pixelAt(picture, x, y));
    expect(chroma(10, 890)).toBeGreaterThan(50);
    expect(chroma(1150, 800)).toBeGreaterThan(170);
    await expect(page.getByRole('radio')).toHaveCount(0);
    await expect(page.locator('.piece img').first()).toHaveJSProperty('naturalWidth', 640);
  });
});
