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
  YELLOW,
} from './support/guest.js';
import { expect, test } from './support/test.js';

const HEADER =
  '<header id=bar style="position:fixed;top:0;width:100%;height:80px;background:blue"></header>';
/** Its clip keeps the layer from being anchored. */
const clipped = (html) => `<div style="overflow:clip">${html}</div><p>Footer</p>`;

const IN_BOX = [300, 150];
const BESIDE_BOX = [700, 150];

const THEIRS = {
  '#box': {
    position: 'sticky',
    isolation: 'auto',
    'will-change': 'opacity',
    'anchor-name': '--theirs',
    'anchor-scope': '--theirs',
  },
  '#bar': { 'z-index': '-3' },
};

/** Of no specificity, and set off by a change that no observer of ours is told of. */
const weakRules = Object.entries(THEIRS)
  .map(([id, style]) => {
    const declarations = Object.entries(style).map((pair) => pair.join(':'));
    return `:where(.late ${id}) { ${declarations.join(';')} }`;
  })
  .join('');

const SHEETS = {
  'no cascade layer': weakRules,
  'the first of several layers': `@layer base, utilities; @layer utilities {} @layer base { ${weakRules} }`,
  'a layer within a layer': `@layer kit { @layer reset { ${weakRules} } @layer parts {} }`,
};

function stylesOnceLate(page) {
  return page.evaluate((theirs) => {
    document.documentElement.className = 'late';
    const computed = Object.entries(theirs).map(([id, style]) => {
      const actual = getComputedStyle(document.querySelector(id));
      return [id, Object.fromEntries(Object.keys(style).map((name) => [name, actual[name]]))];
    });
    return Object.fromEntries(computed);
  }, THEIRS);
}

for (const [place, wrap] of Object.entries({ anchored: (html) => html, contained: clipped })) {
  test(`with the layer ${place}, the host's weakest rule wins at once`, async ({ page, host }) => {
    for (const [name, css] of Object.entries(SHEETS)) {
      const body = PAGE_STYLE + HEADER + wrap(boxWith(''));
      await host(`<style>${css}</style>${body}`);
      await mount(page, SOLID);
      await expect(page.locator('#bar')).toHaveCSS('z-index', '1');
      expect(await stylesOnceLate(page), name).toEqual(THEIRS);

      await host(body);
      await mount(page, SOLID);
      await page.addStyleTag({ content: css });
      expect(await stylesOnceLate(page), `${name}, added later`).toEqual(THEIRS);
    }
  });

  test(`with the layer ${place}, a target can be pinned and let go`, async ({ page, host }) => {
    await host(`${PAGE_STYLE}${wrap(boxWith(''))}<div style="height:3000px"></div>`);
    await mount(page, SOLID);
    await page.evaluate(() => {
      box.style.cssText = 'position:fixed;top:0;left:0';
      scrollTo(0, 600);
    });
    await expectColors(page, [...IN_BOX, RED], [...BESIDE_BOX, WHITE]);
    await page.evaluate(() => {
      box.style.cssText = '';
      scrollTo(0, 0);
    });
    await expectColors(page, [...IN_BOX, RED], [...BESIDE_BOX, WHITE]);
  });
}

test("a class wins from a layer in another origin's sheet, which cannot be read", async ({
  page,
  site,
  host,
}) => {
  const css = '@layer utilities { .under { z-index: -3 } .named { anchor-name: --theirs } }';
  const url = site.add(css, { 'Content-Type': 'text/css' }).replace('127.0.0.1', 'localhost');
  await host(`<link rel=stylesheet href=${url}>${PAGE_STYLE}${HEADER}${boxWith('')}`);
  await mount(page, SOLID);
  const styles = await page.evaluate(async () => {
    bar.className = 'under';
    box.className = 'named';
    await new Promise(requestAnimationFrame);
    return [getComputedStyle(bar).zIndex, getComputedStyle(box).anchorName];
  });
  expect(styles).toEqual(['-3', '--theirs']);
  await expectColors(page, [...IN_BOX, RED], [...BESIDE_BOX, WHITE]);
});

test("the host's own anchor on the target works, and the orbs stay inside", async ({
  page,
  host,
}) => {
  await host(`${PAGE_STYLE}<style>
    #box:hover { anchor-name: --hovered }
    #tip { position: absolute; position-anchor: --hovered; top: anchor(bottom, -99px); left: anchor(left); padding: 20px; background: yellow }
    </style>${boxWith('')}<i id=tip></i>`);
  await mount(page, SOLID);
  await page.mouse.move(...IN_BOX);
  await expectColors(page, [...IN_BOX, RED], [...BESIDE_BOX, WHITE], [110, 250, YELLOW]);
  await page.mouse.move(...BESIDE_BOX);
  await expectColors(page, [...IN_BOX, RED], [110, 250, WHITE]);
});

test('a background inside another keeps to its own target', async ({ page, host }) => {
  await host(PAGE_STYLE + boxWith('', '<div id=inner style="width:100px;height:100px"></div>'));
  await mount(page, SOLID);
  await mount(page, { ...SOLID, colors: ['blue'] }, '#inner');
  await expectColors(page, [150, 90, BLUE], [...IN_BOX, RED], [...BESIDE_BOX, WHITE]);
});

for (const [name, change] of Object.entries({
  "cancels the page's animations": 'document.getAnimations().forEach((one) => one.cancel())',
  'replaces the adopted sheets': 'document.adoptedStyleSheets = []',
  'makes a positioned target static':
    'document.styleSheets[0].insertRule("#box { position: static !important }")',
  'moves the target into a shadow root': `const target = box; target.style.cssText = 'margin:40px 100px;width:400px;height:200px;background:lime';
    document.body.attachShadow({ mode: 'open' }).append(target)`,
})) {
  test(`orbs stay in their target when the host ${name}`, async ({ page, host }) => {
    await host(PAGE_STYLE + boxWith('position:relative'));
    await mount(page, SOLID);
    await page.evaluate(change);
    await expectColors(page, [...IN_BOX, RED], [...BESIDE_BOX, WHITE]);
  });
}

test('a header stays above one target after the background of another has gone', async ({
  page,
  host,
}) => {
  await host(`${PAGE_STYLE}${HEADER}${boxWith('')}<p id=other>Text</p>`);
  await mount(page, SOLID, '#other');
  await page.evaluate(async (options) => {
    await createOrbs(box, options).ready;
    orbs.destroy();
  }, SOLID);
  await expectColors(page, [300, 60, BLUE], [...IN_BOX, RED]);
});

test('nothing is left undefined, no animation runs, and destroy takes our sheet away', async ({
  page,
  host,
}) => {
  await host(
    `${PAGE_STYLE}<style>#box:has(:not(:defined)) { opacity: 0 }</style>${boxWith('')}<iframe></iframe>`,
  );
  await mount(page, SOLID);
  await expectColors(page, [...IN_BOX, RED]);
  const counts = await page.evaluate(() => {
    const inner = document.querySelector('iframe').contentDocument;
    createOrbs(inner.body);
    const strays = [document, inner].flatMap((root) => [
      ...root.querySelectorAll(':not(:defined)'),
      ...root.getAnimations(),
    ]);
    orbs.destroy();
    return [strays.length, document.adoptedStyleSheets.length];
  });
  expect(counts).toEqual([0, 0]);
  await expectColors(page, [...IN_BOX, GREEN]);
});

test('the element gains no attribute, which hydration would complain of', async ({
  page,
  host,
}) => {
  await host('<orb-field id=field speed=0><p>Text</p></orb-field>');
  await page.evaluate(() => field.orbs.ready);
  expect(await page.evaluate(() => field.getAttributeNames())).toEqual(['id', 'speed']);
});
