import { capture, psnr } from '../bench/pixels.js';
import {
  BLUE,
  boxWith,
  expectColors,
  GREEN,
  mount,
  PAGE_STYLE,
  RED,
  SOLID,
  WHITE,
} from './support/guest.js';
import { installProbe } from './support/probes.js';
import { expect, expectIdle, expectMoving, test } from './support/test.js';

const GROUNDS =
  '<style>html { background: white } body { background: lime; height: 500px }</style>';

/** As a morph does, for attributes that the server's HTML lacks. */
const STRIP = `for (const element of document.querySelectorAll('*'))
  for (const name of element.getAttributeNames())
    if (name !== 'id' && element.localName !== 'orbfield-layer') element.removeAttribute(name)`;

const baseOf = (page, selector) =>
  page.locator(selector).evaluate(({ style }) => style.getPropertyValue('--base'));

for (const [name, change] of Object.entries({
  'content is replaced': 'document.body.innerHTML = "<main>Two</main>"',
  'attributes are morphed away': STRIP,
  'content is restored from its own HTML': 'document.body.innerHTML += ""',
  'element is replaced':
    'document.body = Object.assign(document.createElement("body"), { innerHTML: "<main>Two</main>" })',
  'element is restored from a clone': 'document.body = document.body.cloneNode(true)',
})) {
  test(`orbs and properties stay when the body's ${name}`, async ({ page, host }) => {
    for (const cssTarget of ['html', 'body', 'main']) {
      await host(`${GROUNDS}<main>One</main>`);
      await mount(page, { ...SOLID, cssTarget }, 'body');
      await page.evaluate(change);
      expect(await baseOf(page, cssTarget), cssTarget).toBe('#ff0000');
    }
    await expectColors(page, [300, 150, RED]);
    await expect(page.locator('orbfield-layer')).toHaveCount(1);
  });
}

test('a new body that starts its own background keeps that one', async ({ page, host }) => {
  await host('<main>One</main>');
  await mount(page, SOLID, 'body');
  await page.evaluate((options) => {
    document.body = document.createElement('body');
    createOrbs(document.body, { ...options, colors: ['blue'] });
  }, SOLID);
  await expectColors(page, [300, 150, BLUE]);
  await expect(page.locator('orbfield-layer')).toHaveCount(1);
});

test('a morph leaves a section its orbs, its properties and its header', async ({ page, host }) => {
  await host(`${PAGE_STYLE}<style>#bar { position: fixed; top: 0; width: 100%; height: 80px; background: blue }</style>
    <header id=bar></header>${boxWith('')}`);
  await mount(page, { ...SOLID, cssTarget: '#box' });
  for (const change of [STRIP, 'bar.outerHTML = "<header id=bar></header>"']) {
    await page.evaluate(change);
    await expectColors(page, [300, 60, BLUE], [300, 150, RED], [700, 150, WHITE]);
    expect(await baseOf(page, '#box')).toBe('#ff0000');
  }
});

test('a host that undoes every repair is not frozen, and the orbs return when it stops', async ({
  page,
  host,
}) => {
  await host(PAGE_STYLE + boxWith(''));
  await mount(page, { ...SOLID, cssTarget: '#box' });
  await page.evaluate(async () => {
    const clear = () => {
      box.replaceChildren();
      for (const name of ['style', 'data-orbfield']) box.removeAttribute(name);
    };
    const guard = new MutationObserver(clear);
    guard.observe(box, { attributes: true, childList: true });
    clear();
    await new Promise(requestAnimationFrame);
    guard.disconnect();
  });
  await expectColors(page, [300, 150, RED]);
  await expect.poll(() => baseOf(page, '#box')).toBe('#ff0000');
});

test('a context that the browser evicts is replaced', { tag: '@fresh' }, async ({
  page,
  host,
  complaints,
}) => {
  await page.addInitScript(installProbe);
  await host();
  await mount(page, { look: 'mesh' }, 'body');
  await page.evaluate(async () => {
    orbs.pause();
    // Chromium keeps 16, and evicts the one that has been idle for longest.
    window.own = Array.from({ length: 16 }, () =>
      document.createElement('canvas').getContext('webgl'),
    );
    for (const gl of own) gl.flush();
  });
  await expect.poll(() => page.evaluate(() => orbs.renderer)).not.toBe('webgl');
  await page.evaluate(() => orbs.play());
  await expect.poll(() => page.evaluate(() => orbs.renderer), { timeout: 30_000 }).toBe('webgl');
  await expectMoving(page);
  const evictions = /CONTEXT_LOST|Too many active WebGL contexts/;
  expect(complaints.splice(0).filter((text) => !evictions.test(text))).toEqual([]);
});

test('nothing is printed', async ({ page, host }) => {
  await host(
    '<p>Terms</p><orb-field preset=aurora grain=1 speed=0 style="height:200px"></orb-field>',
  );
  await mount(page, { ...SOLID, background: 'blue' }, 'body');
  expect((await page.pdf({ printBackground: true })).includes('/Subtype /Image')).toBe(false);
  await page.emulateMedia({ media: 'print' });
  await expectColors(page, [300, 150, WHITE], [300, 400, WHITE]);
  await page.emulateMedia({ media: 'screen' });
  await expectColors(page, [300, 400, RED]);
});

test.describe('a target that is many screens tall', () => {
  const PICTURE = { seed: 'acme', speed: 0, background: 'gradient' };
  const tall = (style = '') => `<div id=box style="height:10000px;${style}"></div>`;
  const BELOW = '<div style="height:540px"></div>';

  for (const [name, html] of Object.entries({
    'in the page': tall(),
    'that hides its overflow': tall('position:relative;overflow:hidden'),
    'in a wrapper that hides its overflow': `<div style="overflow-x:hidden">${tall()}</div>`,
    'under a transform': `<div style="translate:0 0 1px">${tall()}</div>`,
    'in a pane that scrolls': `<div id=pane style="height:100vh;overflow:auto;scrollbar-width:none">${tall()}${BELOW}</div>`,
  })) {
    test(`${name} shows on every screen what the body would, and nothing below`, async ({
      page,
      host,
    }) => {
      await host();
      await mount(page, PICTURE, 'body');
      const expected = await capture(page);
      await host(`<body style="margin:0">${html}${BELOW}`);
      await mount(page, PICTURE);
      const scroll = (top) => page.evaluate((y) => (window.pane ?? window).scrollTo(0, y), top);
      for (const top of [0, 5000]) {
        await scroll(top);
        await expect.poll(async () => psnr(expected, await capture(page))).toBeGreaterThan(45);
      }
      await scroll(9800);
      await expectColors(page, [700, 210, WHITE], [700, 500, WHITE]);
    });
  }

  test('rests once it has scrolled away', async ({ page, host }) => {
    await page.addInitScript(installProbe);
    await host(`${tall('position:relative;overflow:hidden')}${BELOW}${BELOW}`);
    await mount(page, { seed: 'acme' });
    await expectMoving(page);
    await page.evaluate(() => scrollTo(0, 11_000));
    await expectIdle(page);
  });

  test('fills its box again once it is short', async ({ page, host }) => {
    await host(`<body style="margin:0">${tall()}`);
    await mount(page, SOLID);
    await page.evaluate(() => box.style.setProperty('height', '800px'));
    await page.evaluate(() => scrollTo(0, 260));
    await expect(page.locator('orbfield-layer canvas')).toHaveCSS('height', '800px');
    await expectColors(page, [300, 530, RED]);
  });
});

test("a clone of the target follows the original's background, until either goes", async ({
  page,
  host,
}) => {
  await host(`${PAGE_STYLE}${boxWith('', '')}`);
  const IN_CLONE = [300, 400];
  await page.evaluate((options) => {
    window.original = box;
    window.orbs = createOrbs(box, options);
    // Before the lazy code is there, and after.
    original.after(original.cloneNode(true));
  }, SOLID);
  await expectColors(page, [300, 150, RED], [...IN_CLONE, RED]);
  await page.evaluate(() => {
    window.clone = original.cloneNode(true);
    original.nextSibling.replaceWith(clone);
    orbs.update({ colors: ['blue'] });
  });
  await expectColors(page, [...IN_CLONE, BLUE]);

  await page.evaluate(() => {
    const parsedAgain = document.createRange().createContextualFragment(clone.outerHTML).firstChild;
    clone.replaceWith(parsedAgain);
    window.clone = parsedAgain;
  });
  await expectColors(page, [...IN_CLONE, BLUE]);

  await page.evaluate(() => clone.remove());
  await expect.poll(() => page.evaluate(() => clone.firstChild.shadowRoot)).toBe(null);
  await page.evaluate(() => original.after(clone));
  await expectColors(page, [...IN_CLONE, BLUE]);
  await page.evaluate(() => orbs.destroy());
  await expectColors(page, [300, 150, GREEN], [...IN_CLONE, GREEN]);
  await expect(page.locator('orbfield-layer')).toHaveCount(0);
});

test('an element that is moved keeps its pause, time and colours', async ({ page, host }) => {
  await host('<orb-field id=field colors=red count=3 style="height:200px"></orb-field>');
  const [before, after] = await page.evaluate(() => {
    const element = field;
    const stateOf = ({ paused, time, palette, options }) => [
      paused,
      time,
      palette.colors,
      options.count,
    ];
    element.orbs.pause();
    element.orbs.seek(42);
    element.orbs.randomise();
    const first = stateOf(element.orbs);
    element.remove();
    element.count = 5;
    document.body.append(element);
    return [first, stateOf(element.orbs)];
  });
  expect(after).toEqual(before.with(3, 5));
});

test("a new body's theme is followed", async ({ page, host }) => {
  await host('<body class=light>');
  await mount(page, { theme: 'auto', speed: 0 }, 'body');
  for (const [change, theme] of [
    [
      'document.body = Object.assign(document.createElement("body"), { className: "dark" })',
      'dark',
    ],
    ['document.body.className = "light"', 'light'],
  ]) {
    await page.evaluate(change);
    await expect.poll(() => page.evaluate(() => orbs.palette.theme)).toBe(theme);
  }
});

test("a new body's picture and scrolling are followed", async ({ page, host }) => {
  await host('<body>');
  await page.evaluate(() => {
    window.newBody = (color) => {
      const body = document.createElement('body');
      body.style.height = '3000px';
      const context = body.appendChild(document.createElement('canvas')).getContext('2d');
      context.fillStyle = color;
      context.fillRect(0, 0, 300, 150);
      document.body = body;
    };
    newBody('red');
  });
  await mount(page, { colorsFrom: 'canvas', speed: 0, scrollSpeed: 2 }, 'body');
  await page.evaluate(() => newBody('teal'));
  await expect.poll(() => page.evaluate(() => orbs.options.colors[0])).toBe('#008080');
  const scrolledTime = () => {
    scrollBy(0, 20);
    return orbs.time;
  };
  await expect.poll(() => page.evaluate(scrolledTime)).toBeGreaterThan(0);
});
