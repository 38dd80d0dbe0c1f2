// A background takes its theme and its colours from the page, and follows them.
import { parseColor } from '../src/core/parse-color.js';
import { installProbe } from './support/probes.js';
import { expect, expectIdle, STRICT_POLICY, test } from './support/test.js';

// Under reduced motion a change shows at once, and WebGL never loads.
test.use({ viewport: { width: 320, height: 180 }, reducedMotion: 'reduce' });

const WATCHER_CHUNK = /watch-page-.*\.js/;
const BOX = '<div id=box style="height:100px"></div>';
const [RED, GREEN, BLUE] = ['#ff0000', '#00ff00', '#0000ff'];

/** Waits for the watcher too, so that what follows is noticed by it and not by its first look. */
async function mount(page, options) {
  await page.evaluate((given) => {
    window.orbs = createOrbs(window.box, given);
    return orbs.ready;
  }, options);
  await page.locator('.sensor').first().waitFor({ state: 'attached' });
  await settle(page);
}

/** Lets the events of the last change pass, so that none of them is taken for the next one's. */
function settle(page) {
  return page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  });
}

async function expectAfter(page, change, read, expected) {
  await page.evaluate(change);
  await expect.poll(() => page.evaluate(read), `${change}`).toEqual(expected);
  await settle(page);
}

const expectTheme = (page, theme, change) =>
  expectAfter(page, change, () => orbs.palette.theme, theme);

const expectColor = (page, color, change) =>
  expectAfter(page, change, () => orbs.palette.colors[0], color);

test.describe("theme: 'auto'", () => {
  const inside = (outer, inner) => `<div ${outer}><div ${inner}>${BOX}</div></div>`;
  const shadow = (html) => `<div><template shadowrootmode=open>${html}</template>${BOX}</div>`;
  const meta = (content) => `<meta name=color-scheme content="${content}">`;
  const PAGES = [
    ['system', BOX],
    ['system', inside('class="bg-dark dark:flex"', 'data-theme=ocean')],
    ['system', `<form name=host></form>${meta('light dark')}${BOX}`],
    ['system', inside('style=color-scheme:dark', 'style="color-scheme:light dark"')],
    ['system', meta('dark') + inside('', 'style="color-scheme:light dark"')],
    ['dark', meta('dark') + BOX],
    ['light', meta('only light') + BOX],
    ['light', meta('dark') + inside('class=light', '')],
    ['dark', inside('class=dark', 'style="color-scheme:light dark"')],
    ['dark', inside('class=dark style=color-scheme:light', '')],
    ['dark', inside('class=light', 'style="color-scheme:only dark"')],
    ['light', inside('style=color-scheme:dark', 'data-bs-theme=light')],
    ['dark', inside('class=light-mode', 'data-theme=dark_dimmed')],
    ['dark', `<style>div{color-scheme:dark}</style>${inside('class=light', 'data-theme=dracula')}`],
    ['dark', shadow('<p class=dark><slot></slot></p>')],
    ['light', `<div data-theme=light>${shadow('<slot></slot>')}</div>`],
  ];

  for (const system of ['light', 'dark']) {
    test(`starts in the page's nearest theme, on a ${system} system`, async ({ page, host }) => {
      await page.emulateMedia({ colorScheme: system });
      await host();
      const found = await page.evaluate((pages) => {
        return pages.map(([, html]) => {
          document.body.setHTMLUnsafe(html);
          const orbs = createOrbs('#box', { theme: 'auto' });
          orbs.destroy();
          return [orbs.palette.theme, orbs.options.theme, html];
        });
      }, PAGES);
      expect(found).toEqual(
        PAGES.map(([theme, html]) =>
          theme === 'system' ? [system, 'auto', html] : [theme, theme, html],
        ),
      );
    });
  }

  test('follows the page and the system as they change', async ({ page, host }) => {
    await host(`<main id=main>${BOX}</main><aside id=aside class=dark></aside>`);
    await mount(page, { theme: 'auto', background: 'gradient' });
    const backdrop = () => page.evaluate(() => canvasOf(box).parentNode.style.background);
    const light = await backdrop();
    await expectTheme(page, 'dark', () => document.documentElement.classList.add('dark'));
    expect(await backdrop()).not.toBe(light);
    await expectTheme(page, 'light', () => main.setAttribute('data-theme', 'light'));
    expect(await backdrop()).toBe(light);
    await expectTheme(page, 'dark', () => aside.append(box));
    await expectTheme(page, 'light', () => aside.setAttribute('class', 'light'));
    await page.evaluate(() => document.documentElement.classList.remove('dark'));
    await page.evaluate(() => aside.removeAttribute('class'));

    await page.emulateMedia({ colorScheme: 'dark' });
    await expectTheme(page, 'dark', () => {});
    await expectTheme(page, 'light', () => aside.style.setProperty('color-scheme', 'light'));
    await expectTheme(page, 'dark', () => aside.style.removeProperty('color-scheme'));
    await expectTheme(page, 'light', () =>
      document.head.insertAdjacentHTML('beforeend', '<meta name=color-scheme content=light>'),
    );
  });
});

test('the first still has any colour that CSS can write', async ({ page, host }) => {
  const COLORS = {
    'var(--Brand)': BLUE,
    'var(--missing, var(--Brand))': BLUE,
    'var(--missing, lime)': GREEN,
    'var(--own)': GREEN,
    'var(--tailwind4)': '#2b7fff',
    'var(--tailwind3)': '#3b82f6',
    'rgb(var(--tailwind3) / 20%)': '#3b82f633',
    'var(--shadcn)': '#0f1729',
    'hsl(var(--shadcn))': '#0f1729',
    'var(--bootstrap)': '#0d6efd',
    'color-mix(in srgb, var(--Brand) 20%, red)': '#cc0033',
    'color-mix(in srgb, blue 20%, red)': '#cc0033',
    'rgb(from currentcolor g r b)': GREEN,
    'rgb(calc(200 + 55) 0 0)': RED,
    'light-dark(red, blue)': BLUE,
    currentColor: RED,
    CanvasText: '#ffffff',
  };
  await host(`<style>
    @property --own { syntax: '<color>'; inherits: false; initial-value: black }
    :root { --Brand: red; --tailwind4: oklch(62.3% .214 259.815); --tailwind3: 59 130 246;
      --shadcn: 222 47% 11%; --bootstrap: 13, 110, 253 }
    #box { --Brand: blue; --own: lime; color: red; color-scheme: dark }</style>${BOX}`);
  const found = await page.evaluate((colors) => {
    return colors.map((color) => {
      const { options } = createOrbs(box, { colors: [color], background: color });
      return [color, options.colors[0], options.background];
    });
  }, Object.keys(COLORS));
  expect(found).toEqual(Object.entries(COLORS).map(([color, hex]) => [color, hex, hex]));

  for (const color of ['color-mix(in srgb, bleu, red)', 'light-dark(red)', 'var(brand)']) {
    const mounting = page.evaluate((wrong) => createOrbs(box, { colors: [wrong] }), color);
    await expect(mounting).rejects.toThrow('colors must be');
  }
});

test('a browser and Node read absolute colours alike', async ({ page, host }) => {
  const spaces =
    'srgb srgb-linear display-p3 display-p3-linear a98-rgb prophoto-rgb rec2020 xyz xyz-d50';
  const colors = [
    ...spaces
      .split(' ')
      .flatMap((space) => [`color(${space} .4 .3 .6)`, `color(${space} 0 90% none / .3)`]),
    ...['hwb(200 10% 30%)', 'hwb(1turn 70% 60% / 5%)', 'hsl(100grad 50% 50%)', 'papayawhip'],
    ...['lab(52 40 -60)', 'lab(90% -100% 20 / none)', 'lch(60 50 30)', 'lch(60% 100% 3rad)'],
    ...['oklab(.6 .1 -.1)', 'oklab(70% -80% 20% / .01)', 'oklch(.7 .3 100grad)'],
  ];
  await host();
  const found = await page.evaluate(
    (all) => all.map((color) => new ColorPalette({ colors: [color] }).colors[0]),
    colors,
  );
  const bytesOf = (hex) => [...Buffer.from(hex.slice(1).padEnd(8, 'f'), 'hex')];
  const apart = colors
    .map((color, index) => [color, found[index], parseColor(color)])
    .filter(([, inBrowser, inNode]) =>
      bytesOf(inBrowser).some((byte, channel) => Math.abs(byte - bytesOf(inNode)[channel]) > 1),
    );
  expect(apart).toEqual([]);
});

test('a variable is followed, whatever changes it', async ({ page, host }) => {
  await page.addInitScript(installProbe);
  await host(`<style>
    @property --brand { syntax: '<color>'; inherits: true; initial-value: red }
    * { transition: none !important }
    .blue { --brand: blue }
    @media (width < 300px) { :root { --brand: lime } }
    #main.slow { transition: --brand 200ms !important; --brand: blue }
    </style><main id=main>${BOX}</main>`);
  const held = await page.evaluate(() => probe.held());
  await mount(page, { colors: ['var(--brand)'], background: 'var(--ground, white)' });
  await page.evaluate(() => {
    window.announced = [];
    orbs.addEventListener('change', () => announced.push(orbs.options.colors[0]));
  });
  await expectColor(page, BLUE, () => document.body.classList.add('blue'));
  await expectColor(page, RED, () => document.body.classList.remove('blue'));
  await page.setViewportSize({ width: 280, height: 180 });
  await expectColor(page, GREEN, () => {});
  await expectColor(page, RED, () => document.styleSheets[0].insertRule('main { --brand: red }'));
  expect(await page.evaluate(() => announced)).toEqual([BLUE, RED, GREEN, RED]);
  await expectColor(page, BLUE, () => main.classList.add('slow'));

  for (const [channels, hex] of Object.entries({ '120 100% 50%': GREEN, '240 100% 50%': BLUE })) {
    const change = `box.style.setProperty('--ground', '${channels}')`;
    await expectAfter(page, change, () => orbs.options.background, hex);
  }
  await expectIdle(page);
  await page.evaluate(() => orbs.destroy());
  expect(await page.evaluate(() => probe.held())).toEqual(held);
});

test('the screen, exports and options agree, and only randomise lets go', async ({
  page,
  host,
}) => {
  await host(`<body style=color:red>${BOX}<div id=twin style=height:100px></div>`);
  await mount(page, { colors: ['currentcolor'], theme: 'auto', look: 'mesh' });
  await page.evaluate(() => orbs.update({ count: 4 }));
  await expectColor(page, BLUE, () =>
    box.setAttribute('style', 'height:100px;color:blue;color-scheme:dark'),
  );
  const exportsDiffer = await page.evaluate(async () => {
    const rebuilt = createOrbs(twin, JSON.parse(JSON.stringify(orbs.options)));
    const images = await Promise.all([orbs, rebuilt].map((one) => one.toImageData({ width: 32 })));
    return largestChange(images[0].data, images[1].data);
  });
  expect(exportsDiffer).toBe(0);
  await expect
    .poll(() => page.evaluate(() => largestChange(pixelsOf(box), pixelsOf(twin))))
    .toBe(0);

  await page.evaluate(() => orbs.randomise());
  await expectTheme(page, 'light', () => box.setAttribute('style', 'height:100px;color:lime'));
  expect(await page.evaluate(() => orbs.options.colors)).toBeUndefined();
});

test('a variable without a value warns once, and is taken when it comes', async ({
  page,
  host,
  site,
  complaints,
}) => {
  await host(BOX);
  await mount(page, { hue: 0, colors: ['var(--late)'] });
  expect(await page.evaluate(() => orbs.palette.hue)).toBe(0);
  const href = site.add(':root { --late: blue }', { 'Content-Type': 'text/css' });
  const link = `<link id=sheet rel=stylesheet href=${href}>`;
  await expectColor(page, BLUE, `document.head.insertAdjacentHTML('beforeend', '${link}')`);
  await page.evaluate(() => sheet.remove());
  await settle(page);
  expect(await page.evaluate(() => orbs.palette.colors)).toEqual([BLUE]);
  expect(complaints.splice(0)).toEqual([expect.stringContaining('var(--late)')]);
});

test('a detached or hidden target has its colours when it appears', async ({ page, host }) => {
  await host('<main id=main style=--brand:blue></main>');
  await page.evaluate(() => {
    window.box = document.createElement('div');
    box.style.height = '100px';
    window.orbs = createOrbs(box, { colors: ['var(--brand)'] });
    return orbs.ready;
  });
  const firstPainted = () =>
    new Promise((resolve) => {
      new ResizeObserver(() => resolve(orbs.palette.colors)).observe(main.appendChild(box));
    });
  expect(await page.evaluate(firstPainted)).toEqual([BLUE]);
  await page.evaluate(() => main.setAttribute('style', 'display:none;--brand:red'));
  await settle(page);
  await expectColor(page, RED, () => main.style.removeProperty('display'));
});

test('the element takes them as attributes, under a strict policy', async ({ page, host }) => {
  await host('', { 'Content-Security-Policy': STRICT_POLICY });
  await page.evaluate(() => {
    const field = document.createElement('orb-field');
    field.style.cssText = 'height:100px;--Brand:blue';
    field.setAttribute(
      'colors',
      'color-mix(in srgb, var(--Brand, gold) 20%, rgb(255, 0, 0)), lime',
    );
    field.setAttribute('background', 'var(--Brand)');
    window.orbs = document.body.appendChild(field).orbs;
  });
  const read = () => [...orbs.options.colors, orbs.options.background];
  expect(await page.evaluate(read)).toEqual(['#cc0033', GREEN, BLUE]);
  await page.locator('.sensor').first().waitFor({ state: 'attached' });
  await settle(page);
  const change = () => document.querySelector('orb-field').style.setProperty('--Brand', 'red');
  await expectAfter(page, change, read, [RED, GREEN, RED]);
});

test('a background does not follow its own properties', async ({ page, host }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.addInitScript(installProbe);
  await host(`<style>
    :root { --base: red; --complimentary1: lime }
    body { --swapped: var(--complimentary1) }</style>${BOX}`);
  const colors = ['var(--swapped)', 'var(--base)', 'var(--third, gold)'];
  await mount(page, { colors, cssTarget: 'html', speed: 0 });
  await page.evaluate(() => box.style.setProperty('--third', 'blue'));
  await expect(page.locator('html')).toHaveCSS('--complimentary2', BLUE);
  await expectIdle(page);
  expect(await page.evaluate(() => orbs.palette.colors)).toEqual([GREEN, RED, BLUE]);
});

test('only a background that follows the page loads the watcher', async ({ page, host }) => {
  const scripts = [];
  page.on('request', (request) => scripts.push(request.url()));
  await host(BOX);
  await page.evaluate(() => {
    window.orbs = createOrbs(box, {
      colors: ['red', 'lab(50 20 20)', 'color-mix(in srgb, red, tan)'],
    });
    return orbs.ready;
  });
  expect(scripts.filter((url) => WATCHER_CHUNK.test(url))).toEqual([]);
  await Promise.all([
    page.waitForRequest(WATCHER_CHUNK),
    page.evaluate(() => orbs.update({ theme: 'auto' })),
  ]);
});
