import { capture } from '../bench/pixels.js';
import { listen } from '../scripts/static-server.js';
import { COLORS, coverPng, coverSvg, nameOf } from './support/covers.js';
import { installProbe } from './support/probes.js';
import { test as base, expect, expectIdle, pixelAt } from './support/test.js';

const GREY = '#808080';
const BOX = '<div id=box style="height:300px"></div>';

function installHelpers(colors) {
  window.paint = (canvas, name) => {
    const context = canvas.getContext('2d');
    context.fillStyle = colors[name];
    context.fillRect(0, 0, canvas.width, canvas.height);
    return canvas;
  };
  window.newCanvas = (name) => paint(document.createElement('canvas'), name);
  window.newImage = (src, more) => Object.assign(new Image(), more, { src });
  window.nextEvent = (target, type) =>
    new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));
  /** Gives the video a live stream, and returns what sends it a frame of one colour. */
  window.stream = (video) => {
    const canvas = newCanvas('red');
    video.muted = true;
    video.srcObject = canvas.captureStream();
    return async (name) => {
      const presented = new Promise((resolve) => video.requestVideoFrameCallback(resolve));
      const painter = setInterval(() => paint(canvas, name), 20);
      await presented;
      const probe = document.createElement('canvas');
      do {
        await new Promise((resolve) => setTimeout(resolve, 20));
        probe.getContext('2d').drawImage(video, 0, 0, probe.width, probe.height);
      } while (nameOf(await colorsFromImage(probe)) !== name);
      clearInterval(painter);
    };
  };
}

const test = base.extend({
  /** Another origin, which serves `red.png` and so on with CORS. `held-` ones wait for `release`. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  covers: async ({}, use) => {
    let release = () => {};
    const released = new Promise((resolve) => {
      release = resolve;
    });
    const { server, url } = await listen(async (request, response) => {
      const [, held, name] = /(held-)?(\w+)\.png/.exec(request.url);
      if (held) await released;
      response.writeHead(200, { 'Access-Control-Allow-Origin': '*', 'Content-Type': 'image/png' });
      response.end(name in COLORS ? await coverPng(name) : 'no picture');
    });
    await use({ url, release });
    release();
    server.close();
  },

  /** Opens a page whose relative addresses are the covers'. */
  open: async ({ page, host, covers }, use) => {
    await use(async (html = '') => {
      await host(`<base href="${covers.url}"><body style=margin:0>${html}`);
      await page.evaluate(installHelpers, COLORS);
      await page.evaluate(`window.nameOf = ${nameOf}; 0`);
    });
  },
});

/** Starts a still background, and gives the colour that it has when it is ready. */
function follow(page, selector, { asElement = false } = {}) {
  return page.evaluate(
    async ([selector, asElement, grey]) => {
      const colorsFrom = asElement ? document.querySelector(selector) : selector;
      window.orbs = createOrbs('#box', {
        colorsFrom,
        colors: [grey],
        look: 'mesh',
        seed: 1,
        speed: 0,
      });
      await orbs.ready;
      return nameOf(orbs.palette.colors);
    },
    [selector, asElement, GREY],
  );
}
const shown = (page) => page.evaluate(() => nameOf(orbs.palette.colors));
const expectShown = (page, name) => expect.poll(() => shown(page)).toBe(name);

test.describe('colorsFromImage', () => {
  test('gives one picture the same colours, whatever holds it', async ({ page, open }) => {
    await open('<iframe srcdoc="<img src=blue.png crossorigin><canvas></canvas>"></iframe>');
    const palettes = await page.evaluate(async (svg) => {
      const canvas = newCanvas('blue');
      const file = await (await fetch('blue.png')).blob();
      const cors = { crossOrigin: '' };
      const lazy = newImage('blue.png?lazy', { ...cors, loading: 'lazy', hidden: true });
      document.body.append(lazy);
      const sources = {
        canvas,
        file,
        lazy,
        loading: newImage('blue.png?loading', cors),
        mislabelled: new File([file], 'a.svg', { type: 'image/svg+xml' }),
        bitmap: await createImageBitmap(file),
        offscreen: paint(new OffscreenCanvas(9, 9), 'blue'),
        pixels: canvas.getContext('2d').getImageData(0, 0, 9, 9),
        framedImage: frames[0].document.querySelector('img'),
        framedCanvas: paint(frames[0].document.querySelector('canvas'), 'blue'),
        framedFile: new frames[0].Blob([file]),
        poster: Object.assign(document.createElement('video'), cors, { poster: 'blue.png' }),
        svg: new Blob([svg]),
      };
      const entries = Object.entries(sources).map(async ([name, source]) => [
        name,
        await colorsFromImage(source),
      ]);
      return Object.fromEntries(await Promise.all(entries));
    }, coverSvg('blue'));
    const { svg, ...exact } = palettes;
    expect(nameOf(svg)).toBe('blue');
    expect(nameOf(exact.canvas)).toBe('blue');
    for (const [name, colors] of Object.entries(exact)) expect(colors, name).toEqual(exact.canvas);
  });

  test('names the cause when it cannot read', async ({ page, open }) => {
    await open();
    const messages = await page.evaluate(async () => {
      const video = (more) => Object.assign(document.createElement('video'), more);
      const sources = {
        foreign: newImage('red.png'),
        broken: newImage('broken.png'),
        sourceless: new Image(),
        blank: document.createElement('canvas'),
        sizeless: new OffscreenCanvas(0, 0),
        frameless: video(),
        unloaded: video({ preload: 'none', src: 'broken.png?none' }),
        brokenVideo: video({ src: 'broken.png' }),
        noBytes: new Blob([]),
        text: new Blob(['hello']),
        html: new Blob(['<p>hello']),
        huge: new Blob([new Uint8Array(50_000_001)]),
        address: 'red.png',
      };
      const entries = Object.entries(sources).map(async ([name, source]) => [
        name,
        await colorsFromImage(source).catch(({ message }) => message),
      ]);
      return Object.fromEntries(await Promise.all(entries));
    });
    const saying = expect.stringContaining;
    expect(messages).toEqual({
      foreign: saying('CORS'),
      broken: saying('did not load, or is damaged'),
      sourceless: saying('no src'),
      blank: saying('every pixel is transparent'),
      sizeless: saying('no size'),
      frameless: saying('no frame'),
      unloaded: saying('no frame'),
      brokenVideo: saying('did not load, or is damaged'),
      noBytes: saying('no bytes'),
      text: saying('not in an image format'),
      html: saying('not in an image format'),
      huge: saying('larger than 50 MB'),
      address: saying('must be an img'),
    });
  });
});

test.describe('colorsFrom', () => {
  test('paints in the colours of an image, as its source changes', async ({ page, open }) => {
    await page.addInitScript(installProbe);
    await open(
      `${BOX}<picture><source id=narrow media="(max-width:500px)" srcset=red.png><img id=cover src=red.png crossorigin></picture>`,
    );
    expect(await follow(page, '#cover', { asElement: true })).toBe('red');
    await page.evaluate(() => cover.setAttribute('src', 'green.png'));
    await expectShown(page, 'green');
    await page.evaluate(() => cover.setAttribute('srcset', 'blue.png'));
    await expectShown(page, 'blue');
    await expectIdle(page);
    const [red, green, blue] = pixelAt(await capture(page), 250, 150);
    expect(blue).toBeGreaterThan(Math.max(red, green) + 40);
    await page.evaluate(() => narrow.removeAttribute('media'));
    await expectShown(page, 'red');

    await page.evaluate(() => orbs.update({ colors: ['#444444'] }));
    expect(await shown(page)).toBe('red');
    await page.evaluate(() => orbs.update({ colorsFrom: undefined }));
    await expectShown(page, '#444444');
  });

  test('follows a selector as the page changes', async ({ page, open, covers }) => {
    await open(`${BOX}<main id=list></main>`);
    expect(await follow(page, '.playing')).toBe(GREY);
    await page.evaluate(() => {
      list.innerHTML = `<div class=playing><img aria-hidden=true src=blue.png><img src=red.png crossorigin></div>
        <div id=second><img src=green.png crossorigin loading=lazy></div>`;
    });
    await expectShown(page, 'red');
    await page.evaluate(() => {
      list.firstChild.className = '';
      second.className = 'playing';
    });
    await expectShown(page, 'green');

    await page.evaluate(async () => {
      window.late = newImage('held-red.png', { crossOrigin: '' });
      window.arrival = nextEvent(late, 'load');
      second.replaceChildren(late);
    });
    await page.evaluate(() => second.replaceChildren(newImage('blue.png', { crossOrigin: '' })));
    await expectShown(page, 'blue');
    covers.release();
    await page.evaluate(() => arrival);
    expect(await shown(page)).toBe('blue');
  });

  test("takes the target's own picture before the page's first", async ({ page, open }) => {
    await open('<img src=red.png crossorigin><div id=box><img src=blue.png crossorigin></div>');
    await follow(page, 'img');
    await expectShown(page, 'blue');
  });

  test('warns once of what it cannot read, and keeps the colours', async ({
    page,
    open,
    complaints,
  }) => {
    await open(`${BOX}<img id=cover src=red.png crossorigin>`);
    await follow(page, '#cover');
    const show = (attributes) =>
      page.evaluate(async (attributes) => {
        Object.assign(cover, attributes);
        await Promise.race([nextEvent(cover, 'load'), nextEvent(cover, 'error')]);
      }, attributes);
    await show({ src: await page.evaluate(() => document.createElement('canvas').toDataURL()) });
    await show({ crossOrigin: null, src: 'green.png' });
    await show({ src: 'blue.png' });
    await show({ src: 'broken.png' });
    expect(await shown(page)).toBe('red');
    expect(complaints.splice(0)).toEqual([
      expect.stringMatching(/colorsFrom.*CORS/),
      expect.stringMatching(/colorsFrom.*damaged/),
    ]);
    await show({ crossOrigin: '', src: 'green.png' });
    expect(await shown(page)).toBe('green');

    await page.evaluate(() => orbs.destroy());
    await show({ src: 'blue.png' });
    expect(await shown(page)).toBe('green');
  });

  test('is an attribute, and reads a canvas that is drawn later', async ({ page, open }) => {
    await open('<orb-field id=field colors-from=#art speed=0><canvas id=art></canvas></orb-field>');
    await page.evaluate(async () => {
      window.orbs = field.orbs;
      await orbs.ready;
      paint(art, 'green');
    });
    await expectShown(page, 'green');
    await page.evaluate(() => paint(art, 'blue').dispatchEvent(new Event('load')));
    expect(await shown(page)).toBe('blue');
  });

  test("follows a video's poster, and then its lasting changes", async ({ page, open, covers }) => {
    await open(`${BOX}<video id=film crossorigin poster=green.png></video>`);
    await follow(page, '#film');
    await expectShown(page, 'green');

    await page.evaluate(async () => {
      film.poster = 'held-green.png';
      // The follower's clock and the video's ticks are turned by hand.
      let now = 0;
      performance.now = () => now;
      document.addEventListener(
        'timeupdate',
        (event) => event.isTrusted && event.stopPropagation(),
        true,
      );
      const send = stream(film);
      window.tick = async (name, ms = 1000) => {
        await send(name);
        now += ms;
        film.dispatchEvent(new Event('timeupdate'));
        return nameOf(orbs.palette.colors);
      };
      film.play();
    });
    const tick = (...given) => page.evaluate((given) => window.tick(...given), given);
    await tick('red');
    expect(await tick('red')).toBe('red');
    covers.release();
    await page.evaluate(() => newImage('held-green.png', { crossOrigin: '' }).decode());

    expect(await tick('blue'), 'a flash').toBe('red');
    expect(await tick('red')).toBe('red');
    expect(await tick('blue')).toBe('red');
    expect(await tick('blue', 100), 'too soon').toBe('red');
    expect(await tick('blue')).toBe('blue');
    expect(nameOf(await page.evaluate(() => colorsFromImage(film)))).toBe('blue');

    await page.evaluate(async () => {
      box.style.translate = '-200vw';
      await new Promise((resolve) => new IntersectionObserver(resolve).observe(box));
    });
    await tick('green');
    expect(await tick('green'), 'unseen').toBe('blue');
    await page.evaluate(() => box.style.removeProperty('translate'));
    await expectShown(page, 'green');
  });
});
