import { capture, psnr } from '../bench/pixels.js';
import {
  BLUE,
  boxWith,
  CONTENT,
  GREEN,
  INVISIBLE,
  mount,
  PAGE_STYLE,
  RED,
  SOLID,
  WHITE,
  YELLOW,
} from './support/guest.js';
import { expect, pixelAt, SCHEDULER_CHUNK, STRICT_POLICY, test } from './support/test.js';

const PLAIN = [GREEN, BLUE, WHITE, YELLOW];

const isSame = (one, other) => one.every((value, channel) => value === other[channel]);

const HOSTS = {
  static: boxWith(''),
  positioned: boxWith('position:relative;left:9px'),
  'static with idle offsets': `<div style="overflow:hidden">${boxWith('top:30px;left:30px')}</div>`,
  'one of several with the same anchor name': `<style>#box, #other { anchor-name: --card }</style><div id=other style="height:30px"></div>${boxWith('')}`,
  'static by force, with its own will-change': `<div style="overflow:hidden">${boxWith('position:static;will-change:scroll-position')}</div>`,
  'padded and bordered': boxWith('padding:20px;border:6px solid black'),
  'positioned and bordered': boxWith(
    'position:relative;border:solid black;border-width:2px 4px 6px 8px',
  ),
  flex: boxWith('display:flex;gap:30px;justify-content:space-around;align-items:center'),
  grid: boxWith('display:grid;grid-template-columns:1fr 1fr;gap:30px;place-items:center'),
  transformed: boxWith('transform:translateX(30px) scale(1.1)'),
  'overlapping the section before it': `<div style="height:150px;background:yellow"></div>${boxWith('margin-top:-80px')}`,
  'overlapped by the section after it': `${boxWith('')}<section style="display:flow-root"><div style="margin:-90px 150px;height:99px;background:yellow"></div></section>`,
  'in a page wrapper that hides overflow': `<div style="overflow-x:hidden;min-height:100vh">${boxWith('', `${CONTENT}<i style="position:absolute;top:0">x</i>`)}</div>`,
  'faded and bordered': boxWith('filter:opacity(1);border:9px solid blue'),
  'right-to-left': `<div dir=rtl>${boxWith('padding-inline-start:30px')}</div>`,
  'in a coloured section': `<section style="background:yellow;padding:1px">${boxWith('')}</section><p>Below</p>`,
  'in a coloured page wrapper': `<div style="background:yellow;padding:1px">${boxWith('')}</div>`,
  'with an absolute child placed from outside': boxWith(
    '',
    `${CONTENT}<i style="position:absolute;top:3px;right:3px">x</i>`,
  ),
  'with rules on its first and last child': `<style>#box > :not(:last-child) { margin-bottom: 30px } #box > :first-child { margin-left: 9px } #box > :last-child { padding: 9px }</style>${boxWith('')}`,
  'under a host reset': `<style>canvas { max-width: 100%; height: auto !important; margin: 9px; background: black } * { box-sizing: border-box; position: static } #box > *, div { border: 1px solid black; margin-top: 5px }</style>${boxWith('')}`,
};

/** All that a host could notice: every box, the scroll area and the variables. */
function layoutOf(page) {
  return page.evaluate(() => ({
    boxes: [...document.querySelectorAll('body *:not(orbfield-layer)')].map((element) =>
      element.getBoundingClientRect().toJSON(),
    ),
    scroll: [document.documentElement.scrollWidth, document.documentElement.scrollHeight],
    variables: [...document.querySelectorAll('*')].flatMap(({ style }) =>
      [...style].filter((name) => name.startsWith('--')),
    ),
  }));
}

for (const [name, html] of Object.entries(HOSTS)) {
  test(`a target that is ${name} is unchanged, with orbs between its background and content`, async ({
    page,
    host,
  }) => {
    await host(PAGE_STYLE + html);
    const [layout, markup, before] = [
      await layoutOf(page),
      await page.content(),
      await capture(page),
    ];

    await mount(page, INVISIBLE);
    expect(await layoutOf(page)).toEqual(layout);
    expect(psnr(before, await capture(page))).toBeGreaterThan(40);

    // Exactly what was the target's own background is now orbs.
    await mount(page, SOLID);
    const shown = await capture(page);
    const wrong = [];
    for (let y = 1; y < before.height; y += 3) {
      for (let x = 1; x < before.width; x += 3) {
        const was = pixelAt(before, x, y);
        if (!PLAIN.some((color) => isSame(color, was))) continue;
        if (!isSame(isSame(GREEN, was) ? RED : was, pixelAt(shown, x, y))) wrong.push([x, y]);
      }
    }
    // A few pixels beside the text are allowed: its smoothing differs on a layer.
    expect(wrong.length, `${wrong.slice(0, 5).join(' ')}`).toBeLessThan(15);

    await page.evaluate(() => orbs.destroy());
    expect(await page.content()).toBe(markup);
    expect(psnr(before, await capture(page))).toBeGreaterThan(60);
  });
}

for (const position of ['static', 'relative']) {
  test(`orbs keep within the rounded corners of a ${position} target`, async ({ page, host }) => {
    await host(
      PAGE_STYLE + boxWith(`position:${position};border-radius:80px;border:10px solid black`, ''),
    );
    await mount(page, SOLID);
    const shown = await capture(page);
    // Along the diagonal: outside, on the border, and just inside it.
    expect([18, 27, 34].map((step) => pixelAt(shown, 100 + step, 40 + step))).toEqual([
      WHITE,
      [0, 0, 0],
      RED,
    ]);
  });

  test(`orbs stay in view as a ${position} target scrolls, and let it shrink`, async ({
    page,
    host,
  }) => {
    const style = `position:${position};overflow:auto;padding:10px`;
    await host(PAGE_STYLE + boxWith(style, '<div id=long style="height:900px;width:900px"></div>'));
    await mount(page, { ...SOLID, size: 1, count: 3 });
    const before = await capture(page);
    await page.evaluate(() => box.scrollTo(333, 555));
    expect(await page.evaluate(() => [box.scrollLeft, box.scrollTop, box.scrollHeight])).toEqual([
      333, 555, 920,
    ]);
    expect(psnr(before, await capture(page))).toBeGreaterThan(50);
    await page.evaluate(() => long.remove());
    await expect.poll(() => page.evaluate(() => box.scrollHeight)).toBe(220);
  });

  for (const ground of ['white', 'none']) {
    test(`a hover menu in a ${position} target on ${ground} opens over the next section`, async ({
      page,
      host,
    }) => {
      const menu =
        '<nav style="position:relative;width:50px;height:50px"><div id=menu></div></nav>';
      await host(`${PAGE_STYLE}<style>
        #menu { display: none; position: absolute; z-index: 9; width: 50px; height: 400px; background: blue }
        nav:hover #menu { display: block }</style>
        <section style="background:${ground}">${boxWith(`position:${position};background:${ground}`, menu)}</section>
        <div style="position:relative;z-index:2;height:300px;background:yellow"></div>`);
      await mount(page, SOLID);
      await page.locator('nav').hover();
      await expect.poll(async () => pixelAt(await capture(page), 120, 400)).toEqual(BLUE);
      expect(pixelAt(await capture(page), 300, 100)).toEqual(RED);
      await page.mouse.move(900, 10);
      await expect(page.locator('#box')).toHaveCSS('z-index', 'auto');
    });
  }
}

for (const [name, backgrounds] of Object.entries({
  'with its own background': '',
  'on a body and a root that both have one':
    '#box { background: none } html, body { background: white }',
})) {
  test(`orbs keep their place as a class opens and closes a menu in a target ${name}`, async ({
    page,
    host,
  }) => {
    await host(`${PAGE_STYLE}<style>${backgrounds}
      #menu { display: none; position: absolute; z-index: 9; width: 50px; height: 400px; background: blue }
      .open #menu { display: block }</style>
      ${boxWith('', '<nav style="position:relative"><div id=menu></div></nav>')}
      <div style="position:relative;height:300px;background:yellow"></div>`);
    await mount(page, SOLID);
    const points = (shown) => [
      pixelAt(shown, 120, 400),
      pixelAt(shown, 300, 100),
      pixelAt(shown, 700, 100),
    ];
    for (const [className, underMenu] of [
      ['open', BLUE],
      ['', [255, 255, 0]],
    ]) {
      await page.evaluate(async (name) => {
        box.className = name;
        for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      }, className);
      await expect.poll(() => capture(page).then(points)).toEqual([underMenu, RED, WHITE]);
    }
  });
}

test('a menu added later, and placed from outside, is neither moved nor trapped', async ({
  page,
  host,
}) => {
  await host(
    `${PAGE_STYLE}${boxWith('', '')}<div style="position:relative;height:300px;background:yellow"></div>`,
  );
  await mount(page, SOLID);
  await page.evaluate(() => {
    box.insertAdjacentHTML(
      'beforeend',
      '<div id=menu style="position:absolute;z-index:9;inset:0;width:50px;background:blue">',
    );
  });
  await expect.poll(async () => pixelAt(await capture(page), 20, 400)).toEqual(BLUE);
  await page.evaluate(() => menu.remove());
  await expect.poll(async () => pixelAt(await capture(page), 300, 100)).toEqual(RED);
});

for (const [name, change] of Object.entries({
  'is transformed': 'document.styleSheets[0].insertRule("#box { translate: 0 -4px }")',
  'is cloned': 'box.after(box.cloneNode(true))',
  'gets a background behind it': 'wrapper.style.background = "yellow"',
  'gets a fixed backdrop after it': `wrapper.insertAdjacentHTML('afterend', '<div style="position:fixed;inset:0;z-index:-1;background:yellow">')`,
})) {
  test(`orbs stay when their target ${name}`, async ({ page, host }) => {
    await host(`${PAGE_STYLE}<div id=wrapper>${boxWith('')}</div>`);
    await mount(page, SOLID);
    await page.evaluate(change);
    const shown = await capture(page);
    expect([pixelAt(shown, 300, 150), pixelAt(shown, 120, 60)]).toEqual([RED, BLUE]);
  });
}

for (const overflow of ['visible', 'clip']) {
  test(`a target can become sticky, under overflow: ${overflow}`, async ({ page, host }) => {
    await host(`${PAGE_STYLE}<style>.stuck { position: sticky; top: 0 }</style>
      <div style="height:2000px;overflow:${overflow}">${boxWith('')}</div><p>Footer</p>`);
    await mount(page, SOLID);
    await page.evaluate(() => {
      box.className = 'stuck';
      scrollTo(0, 500);
    });
    expect(pixelAt(await capture(page), 300, 150)).toEqual(RED);
  });
}

test('a header without a z-index stays above a static target', async ({ page, host }) => {
  await host(
    `${PAGE_STYLE}<div style="position:fixed;top:0;width:100%;height:80px;background:blue"></div>${boxWith('')}`,
  );
  await mount(page, SOLID);
  const shown = await capture(page);
  expect([pixelAt(shown, 300, 60), pixelAt(shown, 300, 100)]).toEqual([BLUE, RED]);
});

test('orbs scroll and clip with a target inside a scrolling box', async ({ page, host }) => {
  await host(
    `${PAGE_STYLE}<div id=outer style="height:150px;overflow:auto">${boxWith('', '')}</div>`,
  );
  await mount(page, SOLID);
  await page.evaluate(() => outer.scrollTo(0, 120));
  // A screenshot can catch the scroll before the box's content has been painted again.
  const column = (shown) => [10, 130, 200].map((y) => pixelAt(shown, 300, y));
  await expect.poll(() => capture(page).then(column)).toEqual([RED, WHITE, WHITE]);
});

test('on body, orbs fill the viewport above both page backgrounds', async ({ page, host }) => {
  await host(
    `${PAGE_STYLE}<style>html { background: yellow } body { background: lime }</style>${CONTENT}`,
  );
  await mount(page, SOLID, 'body');
  const shown = await capture(page);
  expect([pixelAt(shown, 20, 20), pixelAt(shown, 300, 20), pixelAt(shown, 959, 539)]).toEqual([
    BLUE,
    RED,
    RED,
  ]);
});

test('works in a shadow root and in an iframe', async ({ page, host }) => {
  const inner = PAGE_STYLE + boxWith('');
  await host(
    `<body style="margin:0"><div id=shadow style="height:260px;display:flow-root"></div><iframe style="border:0;width:900px;height:260px"></iframe>`,
  );
  const renderers = await page.evaluate(
    async ([html, options]) => {
      const roots = [
        shadow.attachShadow({ mode: 'closed' }),
        document.querySelector('iframe').contentDocument.body,
      ];
      for (const root of roots) root.innerHTML = html;
      const all = roots.map((root) =>
        createOrbs(root.querySelector('#box'), { ...options, speed: 1 }),
      );
      await Promise.all(all.map(({ ready }) => ready));
      return all.map(({ renderer }) => renderer);
    },
    [inner, SOLID],
  );
  expect(renderers).toEqual(['webgl', 'webgl']);
  const shown = await capture(page);
  for (const top of [0, 260]) {
    expect([50, 120, 400].map((x) => pixelAt(shown, x, top + 60))).toEqual([WHITE, BLUE, RED]);
  }
});

test.describe('with a touch screen', () => {
  test.use({ hasTouch: true });

  test('clicks, selection and touch scrolling reach the host; screen readers see nothing', async ({
    page,
    host,
  }) => {
    await host(
      `${PAGE_STYLE}${boxWith('', '<p>selectable</p><button>Press</button>')}<div style="height:3000px"></div>`,
    );
    const spoken = await page.locator('body').ariaSnapshot();
    await mount(page, { seed: 'a', layout: 'fill', pointer: 1, grain: 0.5 });
    expect(await page.locator('body').ariaSnapshot()).toBe(spoken);

    await page.evaluate(() => {
      window.clicked = [];
      addEventListener('click', ({ target }) => clicked.push(target.localName));
    });
    await page.getByRole('button').click();
    await page.mouse.click(400, 200);
    expect(await page.evaluate(() => clicked)).toEqual(['button', 'div']);
    await page.getByText('selectable').dblclick({ position: { x: 20, y: 8 } });
    expect(await page.evaluate(() => `${getSelection()}`)).toBe('selectable');

    const session = await page.context().newCDPSession(page);
    const touch = (type, touchPoints) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', [{ x: 400, y: 220 }]);
    for (const y of [190, 150, 110, 70]) await touch('touchMove', [{ x: 400, y }]);
    await touch('touchEnd', []);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
  });
});

for (const [name, hide, show] of [
  ['hidden', 'box.hidden = true', 'box.hidden = false'],
  ['without size', 'box.style.height = 0', 'box.style.height = ""'],
  ['not attached', 'box.remove()', 'document.body.append(box)'],
]) {
  test(`a target that is ${name} starts when it appears`, async ({ page, host }) => {
    await host(PAGE_STYLE + boxWith('', ''));
    await page.evaluate(`window.box = box; ${hide}`);
    const renderer = await page.evaluate(async (options) => {
      window.orbs = createOrbs(box, { ...options, speed: 1 });
      await orbs.ready;
      return orbs.renderer;
    }, SOLID);
    expect(renderer).toBe('still');
    await page.evaluate(show);
    await expect.poll(() => page.evaluate(() => orbs.time)).toBeGreaterThan(0.1);
    const shown = await capture(page);
    expect([pixelAt(shown, 300, 100), pixelAt(shown, 50, 100)]).toEqual([RED, WHITE]);
  });
}

test("orbs outlive the replacement of their target's content and style", async ({ page, host }) => {
  await host(PAGE_STYLE + boxWith(''));
  await mount(page, SOLID);
  await page.evaluate(() => {
    box.textContent = 'New';
    box.setAttribute('style', 'color:white');
  });
  expect(pixelAt(await capture(page), 300, 100)).toEqual(RED);
});

test('works under a strict policy with Trusted Types, and adds no global', async ({
  page,
  site,
}) => {
  await page.goto(
    site.add('<!doctype html><orb-field grain=".3" css-target="html"><h1>Hello</h1></orb-field>', {
      'Content-Security-Policy': STRICT_POLICY,
    }),
  );
  const runtime = page.waitForResponse(SCHEDULER_CHUNK);
  const outcome = await page.evaluate(async (url) => {
    const globals = () => [
      ...Object.getOwnPropertyNames(window),
      ...Object.getOwnPropertySymbols(window).map(String),
    ];
    const before = globals();
    await import(url);
    const { orbs } = document.querySelector('orb-field');
    await orbs.ready;
    const { type } = await orbs.toBlob();
    const { renderer } = orbs;
    document.querySelector('orb-field').remove();
    return { renderer, type, added: globals().filter((name) => !before.includes(name)) };
  }, `${site.url}embed/orbfield.js`);
  expect((await runtime).ok()).toBe(true);
  expect(outcome).toEqual({ renderer: 'webgl', type: 'image/png', added: [] });
});
