import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { PNG } from 'pngjs';
import { describe, expect, test, vi } from 'vitest';
import { LONG_TITLES, SCRIPTS } from '../../e2e/support/titles.js';
import { createCard } from '../node/create-card.js';
import { nodeHost } from '../node/host.js';
import { checkCard } from './options.js';
import { paintCard } from './paint.js';
import { planCard } from './plan.js';

const plan = (options, host = nodeHost) => planCard(host, checkCard(options));
const titleOf = async (options) =>
  (await plan(options)).plan.blocks.find(({ role }) => role === 'title');
const withoutLabel = (svg) => svg.replace(/<title>.*<\/title>/s, '');

function paintText(planned) {
  const art = { ground: '#ffffff', figures: [], ink: '#000000', softInk: '#000000' };
  return paintCard({ ...planned, plan: { ...planned.plan, art } }, { format: 'raw' });
}

/** The box around all that the text paints, and how many of its pixels are coloured. */
async function inkOf(planned) {
  const bytes = await paintText(planned);
  const { width } = planned.plan.frame.pixels;
  const ink = { left: width, right: 0, top: Infinity, bottom: 0, colored: 0 };
  const words = new Uint32Array(new Uint8Array(bytes).buffer);
  for (let pixel = 0; pixel < words.length; pixel++) {
    if (words[pixel] === 0xffffffff) continue;
    const [x, y] = [pixel % width, Math.floor(pixel / width)];
    ink.left = Math.min(ink.left, x);
    ink.right = Math.max(ink.right, x + 1);
    ink.top = Math.min(ink.top, y);
    ink.bottom = y + 1;
    if (Math.abs(bytes[pixel * 4] - bytes[pixel * 4 + 2]) > 60) ink.colored++;
  }
  return ink;
}

/** Glyphs may overhang their line by this much, which the shapes' clearance allows for. */
const OVERHANG = 12;

async function expectInsideItsBox(options) {
  const planned = await plan({ ...options, onWarning: () => {} });
  const { x, y, width, height } = planned.plan.content;
  expect(width).toBeLessThanOrEqual(700);
  expect(Math.min(x, y, 1200 - x - width, 630 - y - height)).toBeGreaterThanOrEqual(71.9);
  const ink = await inkOf(planned);
  const beyond = [x - ink.left, y - ink.top, ink.right - x - width, ink.bottom - y - height];
  expect(Math.max(...beyond)).toBeLessThanOrEqual(OVERHANG);
  return { ...planned, ink };
}

describe.each(Object.entries(SCRIPTS))('%s', (name, [title, files]) => {
  test('is drawn with no box and no warning, from its own font files alone', async () => {
    const read = [];
    const host = {
      ...nodeHost,
      readFont(url) {
        read.push(/([^/]+?)(-\w+-normal)?\.woff2$/.exec(url.href)[1]);
        return nodeHost.readFont(url);
      },
    };
    const onWarning = vi.fn();
    const planned = await plan({ title, onWarning }, host);
    expect(onWarning).not.toHaveBeenCalled();
    expect(read.filter((file) => !files.test(file))).toEqual([]);

    // The box is what the same fonts draw for a character that none of them has.
    const outlinesOf = async (text) => {
      const { fonts } = planned.plan.blocks[0].style;
      const node = { type: 'text', text, style: { fontFamily: fonts.join(), fontWeight: 800 } };
      const svg = await planned.engine.renderSvg(node, { width: 2000, fontFamilies: fonts });
      return svg.match(/ d="[^"]+"/g);
    };
    const [box] = await outlinesOf('\u{10fffd}');
    expect(await outlinesOf(title)).not.toContain(box);
    expect(await outlinesOf(`${title}\u{10fffd}`)).toContain(box);
  });

  test('fills its box and no more', async () => {
    const { ink, plan: card } = await expectInsideItsBox({ title });
    expect(ink.right - ink.left).toBeGreaterThan(card.content.width - 40);
    expect(ink.colored > 1000).toBe(name === 'emoji');
  });
});

test.each(['👩‍👩‍👧‍👦', '🇧🇷', '👍🏽', '🏳️‍🌈', '1️⃣'])('%s is one picture', async (title) => {
  expect((await titleOf({ title })).box.width).toBeLessThan(60);
});

test('the usual sizes are 56/68 extra bold and 24/36', async () => {
  const { blocks } = (await plan({ title: 'One', subtitle: 'Two' })).plan;
  expect(blocks.map(({ style }) => [style.size, style.lineHeight, style.weight])).toEqual([
    [56, 68, 800],
    [24, 36, 400],
  ]);
});

test.each(Object.entries(LONG_TITLES))('long %s end in an ellipsis', async (_, text) => {
  const { plan: card } = await expectInsideItsBox({ title: text, subtitle: text, site: text });
  expect(card.blocks.map((block) => block.text.at(-1))).toEqual(['…', '…', '…']);
  expect(card.blocks[1].style.size).toBe(36);
});

test.each([
  ['a sentence', LONG_TITLES.sentences.slice(0, 150)],
  ['one word', 'Donaudampfschifffahrtskapitän'],
])('%s shrinks before anything is cut', async (_, title) => {
  const { text, style } = await titleOf({ title });
  expect(text.replaceAll('\u200b', '')).toBe(title.trim());
  expect(style.size).toBeLessThan(56);
});

test('a last word is not left alone on its line', async () => {
  const { box } = await titleOf({ title: 'A title that only just spills over' });
  expect(box.height).toBe(136);
  expect(box.width).toBeLessThan(520);
});

test('nor is the last letter of a word that has to break', async () => {
  const { box } = await titleOf({ title: 'n'.repeat(40) });
  expect(box.height).toBe(3 * 68);
  expect(box.width).toBeLessThan(560);
});

test('a long name from code breaks between its words', async () => {
  const whole = await titleOf({ title: 'AbstractSingletonProxyFactoryBean' });
  const typed = await titleOf({ title: 'AbstractSingleton\nProxyFactoryBean' });
  expect([whole.style.size, whole.box.height]).toEqual([56, typed.box.height]);
  expect(Math.abs(whole.box.width - typed.box.width)).toBeLessThan(3);
});

test.each([
  [['React 19: מדריך מלא', 'למתחילים בתכנות היום']],
  [['React 19: دليل شامل', 'للمبتدئين في البرمجة']],
  [['מדריך Visual Studio', 'Code Insiders Edition']],
  // The mark says what the next line would: the comma belongs to the Hebrew.
  [['React 19: מדריך מלא,\u200f', 'למתחילים בתכנות היום']],
])('a wrap inside a phrase of the other direction keeps its spaces even: %j', async (lines) => {
  const paint = async (title) =>
    Buffer.from(await paintText(await plan({ title, alignX: 'start', alignY: 'start' })));
  const [wrapped, typed] = await Promise.all([lines.join(' '), lines.join('\n')].map(paint));
  expect(wrapped.equals(typed)).toBe(true);
});

test('any text stays inside its box', async () => {
  const pieces = Object.values(SCRIPTS).flatMap(([title]) => title.split(' '));
  const piece = fc.oneof(
    fc.constantFrom(...pieces, ' ', ' ', '\n', '\t', '\u202e', '\u00ad', '\u00a0'),
    fc.string({ unit: 'binary', maxLength: 4 }),
  );
  const text = fc.array(piece, { maxLength: 20, size: 'max' }).map((parts) => parts.join(''));
  await fc.assert(
    fc.asyncProperty(text, text, fc.nat(), async (title, subtitle, seed) => {
      await expectInsideItsBox({ title: `x${title}`, subtitle, seed });
      await expectInsideItsBox({ title: `א${title}`, site: subtitle, seed });
    }),
    { seed: 5, numRuns: 60 },
  );
});

test.each([
  ['שלום, Orbfield', 'rtl'],
  ['2026: مرحبا', 'rtl'],
  ['Orbfield مرحبا', 'ltr'],
  ['123', 'ltr'],
])('%s runs %s, and starts on that side', async (title, direction) => {
  const planned = await plan({ title, alignX: 'start' });
  expect(planned.plan.blocks[0].style.direction).toBe(direction);
  const { left, right } = await inkOf(planned);
  expect(direction === 'ltr' ? left : 1200 - right).toBeLessThan(82);
});

test.each(['쑿\u302e', '한\u302f'])(
  '%j, which aborts the engine as it is, is drawn',
  async (title) => {
    expect((await titleOf({ title })).text).toBe(title[0]);
  },
);

test('a line break after Thai counts', async () => {
  expect((await titleOf({ title: 'กก\nกก' })).box.height).toBe(2 * 84);
});

test('line breaks count, however they are written; markup and controls are text', async () => {
  for (const title of ['a\nb', 'a\r\nb', ' a \u2028 b\0']) {
    expect((await titleOf({ title })).box.height).toBe(136);
    expect(await createCard({ title })).toBe(await createCard({ title: 'a\nb' }));
  }
  const svg = await createCard({ title: '</title><script>"&amp;\ud800\uffff' });
  expect(svg).toContain('<title>&#60;/title&#62;&#60;script&#62;&#34;&#38;amp;</title>');
  expect(withoutLabel(svg)).not.toMatch(/<(script|text|style|image)/);
});

test('lang chooses the regional form of an ideograph', async () => {
  const [ja, zh] = await Promise.all(['ja', 'zh'].map((lang) => createCard({ title: '直', lang })));
  expect(ja).not.toBe(zh);
  expect(await createCard({ title: '直' })).toBe(zh);
});

describe('a character that no font has', () => {
  test('is named in a warning, and the card is made', async () => {
    const onWarning = vi.fn();
    expect(await createCard({ title: 'Hi Ꭰ Ꭰ', onWarning })).toContain('<path');
    expect(onWarning.mock.calls).toEqual([
      [
        {
          code: 'missing-glyph',
          message: expect.stringContaining('CHEROKEE LETTER A (U+13A0)'),
          characters: [{ character: 'Ꭰ', name: 'CHEROKEE LETTER A' }],
        },
      ],
    ]);
  });

  test('goes to the console by default', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    await createCard({ title: 'Ꭰ' });
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('CHEROKEE LETTER A'));
    warn.mockRestore();
  });
});

describe("users' fonts", () => {
  const files = 'node_modules/@fontsource';
  const light = `${files}/poppins/files/poppins-latin-100-normal.woff`;
  const greek = `${files}-variable/noto-sans/files/noto-sans-greek-wght-normal.woff2`;

  test('are tried first, as bytes or a file, and leave other cards alone', async () => {
    const plain = await createCard({ title: 'Hello' });
    const own = await createCard({ title: 'Hello', fonts: [light] });
    expect(own).not.toBe(plain);
    expect(await createCard({ title: 'Hello', fonts: [readFileSync(light)] })).toBe(own);
    expect(await createCard({ title: 'Hello' })).toBe(plain);
  });

  test('give each text the nearest weight', async () => {
    const bold = `${files}/poppins/files/poppins-latin-800-normal.woff2`;
    const card = (fonts) => createCard({ title: 'Hello', fonts });
    expect(await card([light, bold])).toBe(await card([bold]));
  });

  test('end the warning for what they have, and for that alone', async () => {
    const missing = async (fonts) => {
      const onWarning = vi.fn();
      await createCard({ title: 'Ϙ Ꭰ', fonts, onWarning });
      return onWarning.mock.calls[0][0].characters.map(({ character }) => character);
    };
    expect(await missing([])).toEqual(['Ϙ', 'Ꭰ']);
    expect(await missing([greek])).toEqual(['Ꭰ']);
  });

  test('are refused by position if they are no fonts', async () => {
    const fonts = [light, PNG.sync.write(new PNG({ width: 1, height: 1 }))];
    await expect(createCard({ title: 'a', fonts })).rejects.toThrow('fonts[1] is not a TTF');
  });
});
