import fc from 'fast-check';
import { PNG } from 'pngjs';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { psnr } from '../../../bench/pixels.js';
import { colorsIn, isOlive } from '../../../e2e/support/film.js';
import { LONG_TITLES } from '../../../e2e/support/titles.js';
import { bytesOf, worstContrast } from '../../../e2e/support/wcag.js';
import { createAvatar } from '../../avatar/avatar.js';
import { toOklch } from '../../core/oklch.js';
import { nodeHost } from '../../node/host.js';
import { renderCard } from '../../node/render-card.js';
import { renderOrbs } from '../../node/render-orbs.js';
import { FINISH_NAMES } from '../../orbs/finishes/library.js';
import { LOOK_NAMES } from '../../orbs/looks/library.js';
import { presets } from '../../orbs/presets.js';
import { checkCard } from '../options.js';
import { paintCard } from '../paint.js';
import { planCard } from '../plan.js';

const TITLE = 'How we cut build times in half';
const FULL = {
  title: TITLE,
  subtitle: 'A story of caches and queues.',
  site: 'example.com',
  logo: 'public/favicon.svg',
  label: 'Engineering',
  author: 'Ada Lovelace',
  date: '12 March',
};

const poster = (options) => ({ style: 'poster', title: TITLE, ...options });
const plan = (options) => planCard(nodeHost, checkCard(poster(options)));
const small = (options) => renderCard(poster({ scale: 0.25, ...options }));
const decode = (bytes) => PNG.sync.read(Buffer.from(bytes));

async function boxesOf(options) {
  const { blocks, logo, portrait, frame } = (await plan({ scale: 0.25, ...options })).plan;
  const entries = [
    ...blocks.map(({ role, box }) => [role, box]),
    ['logo', logo],
    ['portrait', portrait],
  ];
  return { frame, blocks, boxes: Object.fromEntries(entries.filter(([, box]) => box)) };
}

/** The lowest contrast of the text's colour with any pixel of the PNG in any text's box. */
async function contrastOf(options) {
  const { plan: whole, engine } = await plan({ ...FULL, ...options });
  const art = { ...whole.art, figures: [] };
  const bare = { ...whole, art, blocks: [], logo: undefined, portrait: undefined };
  const { data, width } = decode(await paintCard({ engine, plan: bare }, { format: 'png' }));
  const pixels = (units) => Math.floor(units * whole.frame.pixelsPerUnit);
  const grounds = new Set();
  for (const { box } of whole.blocks) {
    for (let y = pixels(box.y); y <= pixels(box.y + box.height); y++) {
      for (let x = pixels(box.x); x <= pixels(box.x + box.width); x++) {
        grounds.add(data.readUInt32BE((y * width + x) * 4));
      }
    }
  }
  const colors = [...grounds].map((word) => [word >>> 24, (word >> 16) & 255, (word >> 8) & 255]);
  return worstContrast([bytesOf(art.ink), bytesOf(art.softInk)], colors);
}

describe('the layout', () => {
  // Published cards depend on these. Add cases; never change one.
  test.each(['landscape', 'square', 'story'])('of a %s stays as it is', async (preset) => {
    const { boxes, blocks } = await boxesOf({ ...FULL, preset });
    const lines = Object.entries(boxes).map(([role, { x, y, width, height }]) => {
      const size = blocks.find((block) => block.role === role)?.style.size;
      return `${role} ${[x, y, width, height].map(Math.round)}${size ? ` at ${size}` : ''}`;
    });
    expect(lines.join('\n')).toMatchSnapshot();
  });

  test('does not depend on the seed or the picture', async () => {
    const other = await boxesOf({ ...FULL, seed: 'other', backgroundPreset: 'velvet' });
    expect(other.boxes).toEqual((await boxesOf(FULL)).boxes);
  });

  test('makes the title as large as its length allows, and shows 200 characters whole', async () => {
    const titles = ['Go', TITLE, `${TITLE}, `.repeat(3), `${TITLE}, `.repeat(7).slice(0, 200)];
    const fitted = await Promise.all(
      titles.map(async (title) => (await boxesOf({ title })).blocks[0]),
    );
    const sizes = fitted.map(({ style }) => style.size);
    expect(sizes.slice(0, 2)).toEqual([120, 120]);
    expect(sizes[2]).toBeLessThan(120);
    expect(sizes[3]).toBeLessThan(sizes[2]);
    expect(fitted[3].text).not.toContain('…');
  });

  test('breaks a Japanese title between its phrases', async () => {
    const titleOf = async (title) => (await boxesOf({ title })).blocks[0];
    const { box, style } = await titleOf('あなたのサイトに、生きた背景を');
    // Lines of 4, 5 and 6 characters. Broken anywhere, each would have 5.
    expect([style.size, Math.round(box.width / style.size)]).toEqual([120, 6]);
    expect((await titleOf('あいうえおかきくけこさしすせそたちつてと')).style.size).toBe(120);
  });

  test('keeps a number with its hyphened word, and two emoji together', async () => {
    const { blocks } = await boxesOf({ title: '10-minute, well-known 🎉🚀' });
    expect(blocks[0].text).toBe('10-\u2060minute, well-known 🎉\u2060🚀');
  });

  test('is mirrored for a right-to-left title', async () => {
    const { boxes } = await boxesOf({ ...FULL, title: 'خلفية حيّة لموقعك' });
    for (const role of ['logo', 'portrait', 'subtitle']) {
      expect(boxes[role].x + boxes[role].width).toBeCloseTo(1200 - 68, 0);
    }
    expect(boxes.label.x).toBeLessThan(boxes.site.x);
    expect(boxes.date.x).toBeLessThan(boxes.author.x);
  });

  test('keeps everything on the card and apart, at any size', async () => {
    const text = fc.constantFrom('Go', TITLE, LONG_TITLES.sentences, LONG_TITLES.arabic);
    const align = fc.constantFrom('start', 'center', 'end');
    const side = fc.integer({ min: 1, max: 4096 });
    const texts = { subtitle: text, site: text, label: text, author: text, date: text };
    const card = fc.record({
      title: text,
      ...texts,
      alignX: align,
      alignY: align,
      width: side,
      height: side,
    });
    const check = async (options) => {
      const { boxes, frame } = await boxesOf({ ...options, logo: FULL.logo });
      const all = Object.values(boxes);
      for (const [index, one] of all.entries()) {
        const [right, bottom] = [one.x + one.width, one.y + one.height];
        expect(Math.min(one.x, one.y, frame.width - right, frame.height - bottom)).toBeGreaterThan(
          50,
        );
        const overlaps = ({ x, y, width, height }) =>
          x < right && one.x < x + width && y < bottom && one.y < y + height;
        expect(all.slice(index + 1).filter(overlaps)).toEqual([]);
      }
    };
    const examples = [
      [4096, 1],
      [1, 4096],
      [1, 1],
      [1600, 200],
    ].map(([width, height]) => [{ ...FULL, title: LONG_TITLES.arabic, width, height }]);
    await fc.assert(fc.asyncProperty(card, check), { seed: 1, numRuns: 6, examples });
  });
});

describe('text meets WCAG AA on the pixels', () => {
  const hex = fc
    .integer({ min: 0, max: 0xffffff })
    .map((value) => `#${value.toString(16).padStart(6, '0')}`);
  const color = fc.oneof(hex, fc.constantFrom('#fff', '#000', '#ff0', '#00f', '#777', '#f008'));
  const variety = fc.record(
    {
      seed: fc.nat(),
      theme: fc.constantFrom('light', 'dark'),
      hue: fc.integer({ min: 0, max: 360 }),
      colors: fc.array(color, { minLength: 1, maxLength: 8 }),
      backgroundPreset: fc.constantFrom(...Object.keys(presets)),
      alignX: fc.constantFrom('start', 'center', 'end'),
      alignY: fc.constantFrom('start', 'center', 'end'),
      preset: fc.constantFrom('landscape', 'square', 'story'),
    },
    { requiredKeys: ['seed', 'theme'] },
  );

  test.each(LOOK_NAMES)('of %s, in every finish and any colours', async (look) => {
    for (const [index, finish] of FINISH_NAMES.entries()) {
      const holds = async (options) => {
        expect(await contrastOf({ ...options, look, finish, scale: 0.25 })).toBeGreaterThanOrEqual(
          4.5,
        );
      };
      const seed = LOOK_NAMES.indexOf(look) * FINISH_NAMES.length + index;
      await fc.assert(fc.asyncProperty(variety, holds), {
        seed,
        numRuns: finish === 'none' ? 3 : 1,
      });
    }
  });

  test.each(Object.keys(presets))('of the preset %s', async (backgroundPreset) => {
    expect(await contrastOf({ backgroundPreset, scale: 0.25 })).toBeGreaterThanOrEqual(4.5);
  });

  test('of a PNG that was made smaller', async () => {
    expect(await contrastOf({ backgroundPreset: 'riso' })).toBeGreaterThanOrEqual(4.5);
  });
});

describe('the picture', () => {
  test("is the page's own, away from the text", async () => {
    const page = { seed: 'acme', look: 'mesh', theme: 'dark' };
    const corner = async (bytes) => {
      const cut = sharp(bytes).extract({ left: 200, top: 0, width: 100, height: 80 });
      return decode(await cut.png().toBuffer());
    };
    const background = await renderOrbs({
      ...page,
      background: 'gradient',
      width: 300,
      height: 158,
    });
    const card = await small({ ...page, title: 'Go' });
    expect(psnr(await corner(card), await corner(background))).toBeGreaterThan(38);
  });

  test('of dark orbs has no brown or olive at the warm end of the hues', async () => {
    const card = await small({ hue: 355, theme: 'dark', preset: 'story' });
    const data = await sharp(card).removeAlpha().raw().toBuffer();
    let brown = 0;
    for (let start = 0; start < data.length; start += 3) {
      if (data[start + 1] > data[start + 2] + 20) brown++;
    }
    expect(brown).toBe(0);
  });

  test.each([0, 30, 60, 90, 120])('of dark orbs has no olive at hue %i', async (hue) => {
    const card = await small({ hue, theme: 'dark', title: '.' });
    expect(colorsIn(decode(card)).map(toOklch).filter(isOlive)).toHaveLength(0);
  });

  test('of light orbs shows no pale box round the top row of a story', async () => {
    const card = await small({ seed: 'acme', preset: 'story', site: 'acme.dev', label: 'News' });
    const { data, info } = await sharp(card)
      .greyscale()
      .raw()
      .toBuffer({ resolveWithObject: true });
    // Between the row and the title, the right edge is hardly darker than the middle.
    const at = (x) =>
      data[Math.round(info.height * 0.27) * info.width + Math.round(info.width * x)];
    expect(at(0.5) - at(0.98)).toBeLessThan(20);
  });

  test("takes a given option over its preset's", async () => {
    const { colors } = presets.velvet;
    const velvet = { backgroundPreset: 'velvet' };
    expect(await small(velvet)).toEqual(await small({ look: 'silk', colors, theme: 'dark' }));
    expect(await small({ ...velvet, theme: 'light' })).toEqual(
      await small({ look: 'silk', colors }),
    );
    expect(await small({ ...velvet, hue: 140, look: 'mesh' })).toEqual(
      await small({ look: 'mesh', hue: 140, theme: 'dark' }),
    );
  });

  test.each([
    { backgroundPreset: 'nebula' },
    { look: 'silk', preset: 'story' },
    { look: 'mesh', finish: 'stipple', preset: 'square' },
  ])('stays under 600 kB as a PNG: %j', async (options) => {
    expect((await renderCard(poster({ ...FULL, ...options }))).length).toBeLessThan(600_000);
  });

  test.each(['jpeg', 'webp', 'svg'])('is the same as a %s', async (format) => {
    const options = poster({ ...FULL, look: 'silk', authorImage: 'docs/page.jpg', scale: 0.5 });
    const other = await sharp(await renderCard({ ...options, format }))
      .png()
      .toBuffer();
    expect(psnr(decode(other), decode(await renderCard(options)))).toBeGreaterThan(27);
  });
});

test("an author's picture is their generated avatar, unless one is given", async () => {
  const { author } = FULL;
  const generated = await small({ author });
  expect(await small({ author, authorImage: Buffer.from(createAvatar(author)) })).toEqual(
    generated,
  );
  expect(await small({ author, authorImage: FULL.logo })).not.toEqual(generated);
  await expect(small({ authorImage: 'README.md' })).rejects.toThrow(/authorImage must be a PNG/);
});

test("another style refuses a poster's options by name", async () => {
  await expect(renderCard({ title: TITLE, look: 'silk' })).rejects.toThrow(
    'style must be "poster" to take look, not "orbs"',
  );
});
