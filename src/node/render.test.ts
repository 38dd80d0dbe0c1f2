import { createHash } from 'node:crypto';
import { Resvg } from '@resvg/resvg-js';
import fc from 'fast-check';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { decodePng, psnr } from '../../bench/pixels.js';
import { bytesOf, worstContrast } from '../../e2e/support/wcag.js';
import { checkCard } from '../card/options.js';
import { paintCard } from '../card/paint.js';
import { planCard } from '../card/plan.js';
import { fromHex, toHsl } from '../core/color.js';
import { ColorPalette, orbsSvg } from '../index.js';
import { createCard } from './create-card.js';
import { nodeHost } from './host.js';
import { renderCard, renderOrbs } from './index.js';

const STYLES = ['orbs', 'shapes'];
const TEXT = { title: 'How we cut build times in half', subtitle: 'One flag, and a lot of luck.' };
const LOGO = 'public/favicon.svg';

const planOf = async (options) => (await planCard(nodeHost, checkCard(options))).plan;
const startOf = (bytes) => Buffer.from(bytes).toString('latin1', 0, 12);
const SIGNATURES = {
  png: /^\x89PNG/,
  jpeg: /^\xff\xd8\xff/,
  webp: /^RIFF.{4}WEBP/s,
  svg: /^<svg /,
};

function solidPng(width, height, color = [255, 0, 0, 255]) {
  const png = new PNG({ width, height });
  png.data.fill(Buffer.from(color));
  return PNG.sync.write(png);
}

test.each(Object.entries(SIGNATURES))('%s files are that', async (format, signature) => {
  expect(startOf(await renderCard({ ...TEXT, format }))).toMatch(signature);
  expect(startOf(await renderOrbs({ width: 64, height: 36, format }))).toMatch(signature);
});

test.each([
  [{}, 1200, 630],
  [{ scale: 2 }, 2400, 1260],
  [{ preset: 'square' }, 1080, 1080],
  [{ preset: 'story', scale: 0.5 }, 540, 960],
  [{ width: 4096, height: 1 }, 4096, 1],
  [{ width: 1, height: 4096 }, 1, 4096],
  [{ width: 333, height: 777, scale: 1.5 }, 500, 1166],
])('%o is %i×%i, and opaque', async (size, width, height) => {
  for (const style of STYLES) {
    const picture = await decodePng(await renderCard({ ...TEXT, ...size, style }));
    expect([picture.width, picture.height]).toEqual([width, height]);
    expect(picture.data.every((byte, index) => index % 4 !== 3 || byte === 255)).toBe(true);
    expect(await createCard({ ...TEXT, ...size })).toContain(`width="${width}" height="${height}"`);
  }
});

test.each(STYLES)('an %s PNG shows what another program makes of the SVG', async (style) => {
  for (const size of [{}, { scale: 2 }, { preset: 'square' }]) {
    const options = { ...TEXT, ...size, style, site: 'Site 🚀', logo: LOGO };
    const svg = new Resvg(await createCard(options), {
      font: { loadSystemFonts: false },
    }).render();
    const drawn = { width: svg.width, height: svg.height, data: svg.pixels };
    expect(psnr(await decodePng(await renderCard(options)), drawn)).toBeGreaterThan(33);
  }
});

test('every shape has the same place and colour in the PNG as in the SVG', async () => {
  for (let seed = 0; seed < 12; seed++) {
    const options = { title: '.', style: 'shapes', seed, theme: seed % 2 ? 'dark' : 'light' };
    const drawn = new Resvg(await createCard(options), { font: { loadSystemFonts: false } });
    const { width, height, pixels } = drawn.render();
    expect(
      psnr(await decodePng(await renderCard(options)), { width, height, data: pixels }),
    ).toBeGreaterThan(50);
  }
});

test('a default PNG is under 300 kB', async () => {
  for (let seed = 0; seed < 30; seed++) {
    const title = TEXT.title.repeat(seed + 1);
    expect((await renderCard({ title, subtitle: title, seed })).length).toBeLessThan(300_000);
  }
});

test('so is one that is crowded with intricate text', async () => {
  const title = String.fromCodePoint(
    ...Array.from({ length: 400 }, (_, index) => 0x5000 + index * 7),
  );
  for (let seed = 0; seed < 8; seed++) {
    const card = { title, subtitle: title, seed, alignX: 'center', onWarning() {} };
    expect((await renderCard(card)).length).toBeLessThan(300_000);
  }
});

test('text meets WCAG AA on the pixels behind it, in any colours', async () => {
  const color = fc.oneof(
    fc.constantFrom('black', 'white', 'blue', 'yellow'),
    fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, '0')}`),
  );
  const cards = fc.record({
    seed: fc.nat(),
    style: fc.constantFrom('orbs', 'orbs', 'shapes'),
    theme: fc.constantFrom('light', 'dark'),
    hue: fc.nat(360),
    colors: fc.option(fc.array(color, { minLength: 1, maxLength: 3 }), { nil: undefined, freq: 2 }),
  });
  await fc.assert(
    fc.asyncProperty(cards, async (options) => {
      const full = { title: 'Many words '.repeat(30), subtitle: 'and more '.repeat(30) };
      const { plan, engine } = await planCard(
        nodeHost,
        checkCard({ ...options, ...full, scale: 0.25 }),
      );
      const bare = await paintCard({ engine, plan: { ...plan, blocks: [] } }, { format: 'raw' });
      const [left, top, width, height] = Object.values(plan.content).map((value) =>
        Math.round(value / 4),
      );
      const grounds = [];
      for (let y = top; y < top + height; y += 3) {
        for (let x = left; x < left + width; x += 3) grounds.push(bare.subarray((y * 300 + x) * 4));
      }
      const inks = [plan.art.ink, plan.art.softInk].map(bytesOf);
      expect(worstContrast(inks, grounds)).toBeGreaterThanOrEqual(4.5);
    }),
    { seed: 5, numRuns: 200 },
  );
});

describe('seeds', () => {
  test('default to the title', async () => {
    expect(await createCard(TEXT)).toBe(await createCard({ ...TEXT, seed: TEXT.title }));
    expect(await createCard(TEXT)).not.toBe(await createCard({ ...TEXT, seed: 'other' }));
  });

  test("give an orbs card the background's palette", async () => {
    const svg = await createCard({ ...TEXT, seed: 'acme' });
    const palette = new ColorPalette({ seed: 'acme' });
    for (const color of [...palette.colors, ...palette.background]) expect(svg).toContain(color);
  });

  test('give shapes a hue, +90° and +180°, on a 97% tint', async () => {
    const hues = [];
    for (let seed = 0; seed < 60; seed++) {
      const { art } = await planOf({ title: 'a', style: 'shapes', seed });
      const [hue, , lightness] = toHsl(fromHex(art.ground));
      expect(lightness).toBeCloseTo(97, 0);
      for (const { attributes } of art.figures.map(({ node }) => node)) {
        const shape = toHsl(fromHex(attributes.stroke ?? attributes.fill));
        expect(Math.round(((shape[0] - hue + 405) % 360) / 90 - 0.5)).toBeLessThan(3);
        expect(Math.abs(((shape[0] - hue + 405) % 90) - 45)).toBeLessThan(6);
        expect(Math.abs(shape[1] - 75)).toBeLessThan(16);
        expect(shape[2]).toBeCloseTo(60, 0);
      }
      hues.push(Math.floor(hue / 60));
    }
    expect(new Set(hues).size).toBe(6);
  });

  test.each([
    ['white', 'light'],
    ['#151515', 'dark'],
  ])('leave no %s shape lost on the %s tint', async (color, theme) => {
    const { art } = await planOf({ title: 'a', style: 'shapes', colors: [color], theme });
    expect(art.figures.length).toBeGreaterThan(2);
    for (const { attributes } of art.figures.map(({ node }) => node)) {
      const [shape, ground] = [attributes.stroke ?? attributes.fill, art.ground].map(fromHex);
      expect(Math.abs(toHsl(shape)[2] - toHsl(ground)[2])).toBeGreaterThan(10);
    }
  });

  test.each(STYLES)('reshuffle one thing each, in %s', async (style) => {
    const partsOf = async (seeds) => {
      const { anchor, art } = await planOf({ ...TEXT, style, seed: 'acme', ...seeds });
      const nodes = art.glow ?? art.figures.map(({ node }) => node);
      const places = nodes.map(({ attributes: { cx, cy, transform } }) => [cx, cy, transform]);
      return { anchor, color: art.ground, places };
    };
    const { anchor, color, places } = await partsOf({});
    const unlike = (value) =>
      expect.toSatisfy((other) => JSON.stringify(other) !== JSON.stringify(value));
    expect(await partsOf({ colorSeed: 1 })).toEqual({ anchor, places, color: unlike(color) });
    expect(await partsOf({ shapeSeed: 1 })).toEqual({ anchor, color, places: unlike(places) });
    expect(await partsOf({ alignSeed: 1 })).toMatchObject({ color, anchor: unlike(anchor) });
  });

  // If one of these changes, so do cards that people have published.
  test.each([
    [{ ...TEXT }, 'fc0a04bd6db775fb'],
    [{ ...TEXT, style: 'shapes' }, '379c36f96f14aefc'],
    [
      { title: 'مرحبا 你好 🚀', site: 'a.b', theme: 'dark', preset: 'story', seed: 42 },
      '609abc3eade23814',
    ],
    [
      { title: 'Việt '.repeat(99), style: 'shapes', theme: 'dark', preset: 'square' },
      'b24108b5bcb24fb9',
    ],
  ])('keep their cards: %#', async (options, fingerprint) => {
    const hash = createHash('sha256').update(await createCard(options));
    expect(hash.digest('hex').slice(0, 16)).toBe(fingerprint);
  });
});

test('cards that are inlined together share no id', async () => {
  const idsOf = async (title) => (await createCard({ title, seed: 1 })).match(/(?<= id=")[^"]+/g);
  const [one, other] = await Promise.all(['ab', 'ba'].map(idsOf));
  expect(one.filter((id) => other.includes(id))).toEqual([]);
});

describe('a logo', () => {
  const redPixels = ({ data }) =>
    new Uint32Array(new Uint8Array(data).buffer).filter((pixel) => pixel === 0xff0000ff).length;

  test('keeps its shape at 48 pixels high', async () => {
    const card = await renderCard({ ...TEXT, style: 'shapes', logo: solidPng(200, 100) });
    expect(redPixels(await decodePng(card))).toBe(96 * 48);
  });

  test('may be an SVG in another encoding, and its script stays inside a picture', async () => {
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><script>é</script><rect width="9" height="9" fill="red"/></svg>`;
    for (const logo of [
      Buffer.from(`\ufeff${svg}`, 'utf16le'),
      Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${svg}`, 'latin1'),
    ]) {
      expect(redPixels(await decodePng(await renderCard({ ...TEXT, style: 'shapes', logo })))).toBe(
        48 * 48,
      );
      expect(await createCard({ ...TEXT, logo })).not.toContain('<script');
    }
  });
});

test.each([
  [{ title: undefined }, 'title must be text of 1 to 1,000 characters'],
  [{ title: ' \n' }, 'title must be'],
  [{ title: 'a'.repeat(1001) }, 'title must be'],
  [{ subtitle: '🚀'.repeat(1001) }, 'subtitle must be text of up to 1,000 characters'],
  [{ width: 4097 }, 'width must be a whole number from 1 to 4096, not 4097'],
  [{ width: 4096, scale: 3 }, 'scale must keep each side within 8192 pixels'],
  [{ format: 'gif' }, 'format must be one of'],
  [{ titel: 'a' }, 'not "titel"'],
  [{ logo: 'https://example.com/logo.png' }, 'nothing is fetched'],
  [{ logo: 'missing.png' }, 'logo "missing.png" cannot be read: there is no such file'],
  [{ logo: 'README.md' }, 'logo must be a PNG'],
  [{ logo: solidPng(64, 64).subarray(0, 60) }, 'logo must be a PNG'],
  [{ logo: new Uint8Array(2_000_001) }, 'logo must be at most 2 MB'],
])('a wrong option is named: %#', async (options, message) => {
  await expect(renderCard({ ...TEXT, ...options })).rejects.toThrow(message);
});

describe('renderOrbs', () => {
  const look = { seed: 'acme', width: 320, height: 180, time: 3 };

  test('draws the scene that orbsSvg does', async () => {
    const options = { ...look, background: 'gradient' };
    const svg = Buffer.from(await renderOrbs({ ...options, format: 'svg' })).toString();
    expect(svg).toBe(orbsSvg(options));
    const drawn = { width: 320, height: 180, data: new Resvg(svg).render().pixels };
    expect(psnr(await decodePng(await renderOrbs(options)), drawn)).toBeGreaterThan(30);
    expect(psnr(await decodePng(await renderOrbs({ ...options, time: 9 })), drawn)).toBeLessThan(
      25,
    );
  });

  test('is clear where there is no orb, and white there as a JPEG', async () => {
    expect((await decodePng(await renderOrbs(look))).data[3]).toBe(0);
    const jpeg = Buffer.from(await renderOrbs({ ...look, format: 'jpeg' })).toString('base64');
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><image width="320" height="180" href="data:image/jpeg;base64,${jpeg}"/></svg>`;
    expect(Math.min(...new Resvg(svg).render().pixels)).toBeGreaterThan(250);
  });
});
