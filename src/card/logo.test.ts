import { crc32 } from 'node:zlib';
import { Renderer } from '@takumi-rs/core';
import fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { renderCard } from '../node/render-card.js';
import { readLogo } from './logo.js';

const engine = new Renderer();
const [RED, GREEN, BLUE] = ['#ff0000', '#008000', '#0000ff'];

async function read(file, settings = {}) {
  const warnings = [];
  const onWarning = ({ message }) => warnings.push(message);
  const { bytes, ...size } = await readLogo(engine, file, { ...settings, onWarning });
  const node = { type: 'image', src: bytes, style: size };
  const data = Buffer.from(await engine.render(node, { ...size, format: 'raw' }));
  const at = (x, y) => {
    const start = 4 * (Math.floor(y * size.height) * size.width + Math.floor(x * size.width));
    return [...data.subarray(start, start + 3)];
  };
  return { bytes, size, warnings, at, color: `#${Buffer.from(at(0.5, 0.5)).toString('hex')}` };
}

function expectNear(actual, expected) {
  const gaps = actual.map((value, index) => Math.abs(value - expected[index]));
  expect(Math.max(...gaps), `${actual} against ${expected}`).toBeLessThan(5);
}

const svg = (inside) =>
  Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8">${inside}</svg>`);
const box = (attributes = '') => `<rect width="8" height="8" ${attributes}/>`;
const styled = (css) => `<style>${css}</style>${box('id="i" class="c"')}`;

const BRICK = [200, 60, 50];
const brick = () =>
  sharp({ create: { width: 96, height: 48, channels: 3, background: `rgb(${BRICK})` } });

function withChunk(png, name, data) {
  const body = Buffer.concat([Buffer.from(name), Buffer.from(data)]);
  const chunk = Buffer.alloc(body.length + 8);
  chunk.writeUInt32BE(data.length);
  body.copy(chunk, 4);
  chunk.writeUInt32BE(crc32(body), body.length + 4);
  const afterHeader = 33;
  return Buffer.concat([png.subarray(0, afterHeader), chunk, png.subarray(afterHeader)]);
}

describe('a photo or a bitmap', () => {
  const corners = Buffer.from([255, 0, 0, 0, 255, 0, 0, 0, 255, 255, 255, 0]);
  const quarters = () =>
    sharp(corners, { raw: { width: 2, height: 2, channels: 3 } }).resize(192, 96, {
      fit: 'fill',
      kernel: 'nearest',
    });

  test.each(['jpeg', 'png'])('is upright in all eight orientations of a %s', async (format) => {
    for (let orientation = 1; orientation <= 8; orientation++) {
      const file = await quarters().withMetadata({ orientation }).toFormat(format).toBuffer();
      const ours = await read(file);
      const right = await read(await sharp(file).autoOrient().png().toBuffer());
      expect(ours.size).toEqual({ width: orientation < 5 ? 96 : 24, height: 48 });
      for (const x of [0.25, 0.75]) expectNear(ours.at(x, 0.25), right.at(x, 0.25));
      expect(ours.warnings).toEqual([]);
    }
  });

  test.each(['jpeg', 'png', 'webp'])('has its colours as a %s in Display P3', async (format) => {
    const file = await brick()
      .withIccProfile('p3')
      .toFormat(format, { quality: 100, palette: false })
      .toBuffer();
    expectNear((await read(file)).at(0.5, 0.5), BRICK);
  });

  test("follows a PNG's gamma and its colour codes", async () => {
    const png = await brick().png().toBuffer();
    const linear = withChunk(png, 'gAMA', [0, 1, 0x86, 0xa0]);
    expectNear((await read(linear)).at(0.5, 0.5), [229, 133, 122]);
    expectNear((await read(withChunk(png, 'cICP', [12, 13, 0, 1]))).at(0.5, 0.5), [217, 42, 39]);
  });

  test('is passed on untouched if it is right already', async () => {
    const pictures = [
      brick().gif(),
      brick().withIccProfile('srgb').jpeg(),
      brick().threshold(250).withIccProfile('p3').png(),
    ];
    for (const picture of pictures) {
      const file = await picture.toBuffer();
      const { bytes, warnings } = await read(file);
      expect([bytes === file, warnings]).toEqual([true, []]);
    }
  });

  test.each([
    ['CMYK', () => brick().toColourspace('cmyk').withIccProfile('cmyk').jpeg().toBuffer()],
    ['EXIF rotation', () => brick().withMetadata({ orientation: 6 }).webp().toBuffer()],
    [
      'colour profile',
      async () => withChunk(await brick().png().toBuffer(), 'cICP', [9, 16, 0, 1]),
    ],
  ])('warns of %s', async (cause, make) => {
    expect((await read(await make())).warnings).toEqual([expect.stringContaining(cause)]);
  });

  test('is drawn whatever damage its EXIF or its profile has', async () => {
    const file = await brick()
      .withMetadata({ orientation: 6 })
      .withIccProfile('p3')
      .jpeg()
      .toBuffer();
    const places = ['Exif\0\0', 'ICC_PROFILE\0'].flatMap((label) => {
      const start = file.indexOf(label);
      const length = file.readUInt16BE(start - 2) - label.length - 4;
      return Array.from({ length }, (_, index) => start + label.length + 2 + index);
    });
    const damage = fc.array(fc.tuple(fc.constantFrom(...places), fc.nat(255)), { minLength: 8 });
    const isDrawn = fc.asyncProperty(damage, async (changes) => {
      const damaged = Buffer.from(file);
      for (const [place, byte] of changes) damaged[place] = byte;
      expect((await read(damaged)).size.height).toBe(48);
    });
    await fc.assert(isDrawn, { seed: 1, numRuns: 40 });
  });

  test('is refused by its format and its option', async () => {
    const file = await brick().tiff().toBuffer();
    await expect(read(file, { option: 'photo' })).rejects.toThrow(/photo must be .* is TIFF/);
  });
});

describe('an SVG', () => {
  test.each([
    [styled(':root{--a:red}.c{fill:var(--a)}'), RED],
    [box('fill="var(--none, var(--nor, blue))"'), BLUE],
    [styled('svg{--a:0 0 255;--b:rgb(var(--a))}rect{fill:var(--b)}'), BLUE],
    [styled('rect{--a:var(--b);--b:var(--a);fill:var(--a,red)}'), RED],
    [`<defs>${box('id="r" fill="var(--a)"')}</defs><use href="#r" style="--a:red"/>`, RED],
    [box('fill="oklch(0.628 0.2577 29.23)"'), RED],
    [box('style="fill:red;fill:color(display-p3 0 0 1)"'), BLUE],
    [box('color="red" fill="color-mix(in srgb, currentColor 20%, blue)"'), '#3300cc'],
    [box('color="red" fill="currentcolor"'), RED],
    [box('fill="rgb(from red b g r)"'), BLUE],
    [styled('#i{fill:lab(0 0 0);fill:red}:root .c{fill:blue}'), RED],
    [styled('rect{fill:hwb(0 0% 0%)!important}#i{fill:blue}'), RED],
    [styled('@layer a,b;@layer b{rect{fill:red}}@layer a{#i{fill:blue}}'), RED],
    [styled('svg{.c{fill:green}}'), GREEN],
    [styled('svg{fill:green}.c{fill:red;fill:unset}'), GREEN],
    [styled('@media screen and (min-width:40px){.c{fill:red}}@media print{.c{fill:blue}}'), RED],
    [styled('@supports (color:lab(0 0 0)){.c{fill:green}}'), GREEN],
    [
      `<image width="8" height="8" href="data:image/svg+xml;base64,${svg(box('fill="var(--a,red)"')).toString('base64')}"/>`,
      RED,
    ],
  ])('%s is %s', async (inside, color) => {
    expect(await read(svg(inside))).toMatchObject({ color, warnings: [] });
  });

  test('blends modern colours in Oklab', async () => {
    const stops = '<stop stop-color="oklab(0 0 0)"/><stop offset="100%" stop-color="white"/>';
    const file = svg(`<linearGradient id="g">${stops}</linearGradient>${box('fill="url(#g)"')}`);
    expectNear((await read(file)).at(0.5, 0.5), [101, 101, 101]);
  });

  test.each([
    '.c{fill:red}@media (prefers-color-scheme:dark){.c{fill:blue}}',
    ':root{color-scheme:light dark}.c{fill:light-dark(red,blue)}',
  ])("follows the card's theme, and not its viewer's, with %s", async (css) => {
    const [light, dark] = [
      await read(svg(styled(css))),
      await read(svg(styled(css)), { theme: 'dark' }),
    ];
    expect([light.color, dark.color]).toEqual([RED, BLUE]);
    expect(new TextDecoder().decode(light.bytes)).not.toMatch(/blue|#0000ff/);
  });

  test('is passed on untouched if it is right already', async () => {
    const file = svg(`${styled('.c{fill:hsl(20,50%,50%)}')}<text display="none">Old</text>`);
    const { bytes, warnings } = await read(file);
    expect([bytes === file, warnings]).toEqual([true, []]);
  });

  const doubling = Array.from({ length: 40 }, (_, n) => `--v${n + 1}:var(--v${n})var(--v${n})`);
  test.each([
    ['has text', '<text y="4">Hi</text>'],
    ['foreignObject', '<foreignObject width="8" height="8"/>'],
    ['another file', '<image width="8" height="8" href="mark.png"/>'],
    ['cannot be read', '<image width="8" height="8" href="data:image/png;base64,AAAA"/>'],
    ['does not define', box('fill="var(--brand)"')],
    ['not understood', box('fill="brandish"')],
    ['clip-path', box('style="clip-path:circle(40%)"')],
    ['animated', '<set attributeName="opacity" to="1"/>'],
    ['too complex', box(`style="--v0:${'a'.repeat(1000)};${doubling.join(';')}"`)],
  ])('warns: %s', async (cause, inside) => {
    expect((await read(svg(box() + inside))).warnings).toEqual([expect.stringContaining(cause)]);
  });

  test('that comes out blank is refused with the cause', async () => {
    const file = svg('<image width="8" height="8" href="mark.png"/>');
    await expect(read(file)).rejects.toThrow('logo comes out blank: it links to another file');
  });
});

test("a card's handler of missing glyphs can read a logo's warning", async () => {
  const heard = [];
  const onWarning = ({ code, option, characters }) => heard.push([code, option, characters.length]);
  await renderCard({ title: 'Hi', format: 'svg', logo: svg(box('fill="var(--a)"')), onWarning });
  expect(heard).toEqual([['picture', 'logo', 0]]);
});
