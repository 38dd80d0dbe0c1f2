import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { nodeHost } from '../../node/host.js';
import { chooseFonts } from '../fonts/choose.js';
import { SCRIPT_FAMILIES } from '../fonts/scripts.js';
import { typesetterFor } from '../fonts/typesetter.js';
import { checkCard } from '../options.js';
import { paintCard } from '../paint.js';
import { planCard } from '../plan.js';
import { withBreakHints } from './clean.js';
import { textNode } from './style.js';

const NASTALIQ =
  'node_modules/@fontsource/noto-nastaliq-urdu/files/noto-nastaliq-urdu-arabic-400-normal.woff2';
const NOTO_BENGALI =
  'node_modules/@fontsource-variable/noto-sans-bengali/files/noto-sans-bengali-bengali-wght-normal.woff2';

/** A card's title as it is set, with its warnings. */
async function set(title, options = {}) {
  const onWarning = vi.fn();
  const { plan, engine } = await planCard(nodeHost, checkCard({ title, onWarning, ...options }));
  const { text, style, box } = plan.blocks.find(({ role }) => role === 'title');
  const viewport = { fontFamilies: style.fonts };
  return {
    style,
    box,
    blocks: plan.blocks,
    warnings: onWarning.mock.calls.flat(),
    async outlines(shown = text) {
      const svg = await engine.renderSvg(textNode(shown, style, {}), { ...viewport, width: 4000 });
      return svg.match(/ d="[^"]+"/g);
    },
    /** The smallest pieces that may have a line to themselves. */
    async pieces() {
      const node = textNode(text, style, { width: 1, overflowWrap: 'normal' });
      const { runs } = await engine.measure(node, viewport);
      const lines = [];
      for (const run of runs) {
        const line = Math.floor((run.y + run.height / 2) / style.lineHeight);
        lines[line] = (lines[line] ?? '') + run.text;
      }
      return lines.map((line) =>
        line
          .replace(/\p{Cf}/gu, '')
          .replace(/\s/g, ' ')
          .trim(),
      );
    },
  };
}

const WORDS = {
  Adlam: '𞤆𞤵𞤤𞤢𞤪',
  Armenian: 'Ինչո՞ւ',
  Bengali: 'প্রযুক্তি।',
  Ethiopic: 'አዲስ።',
  Georgian: 'ახალი',
  Gujarati: 'શ્રદ્ધા',
  Gurmukhi: 'ਪੰਜਾਬ',
  Kannada: 'ಕರ್ನಾಟಕ',
  Khmer: 'កម្ពុជា',
  Lao: 'ເມື່ອ',
  Malayalam: 'വാർത്ത',
  Meetei_Mayek: 'ꯃꯤꯇꯩ',
  Mongolian: 'ᠮᠣᠩᠭᠣᠯ',
  Myanmar: 'မြန်မာ',
  Nko: 'ߒߞߏ',
  Ol_Chiki: 'ᱥᱟᱱᱛᱟᱲᱤ',
  Oriya: 'ଓଡ଼ିଶା',
  Sinhala: 'ශ්‍රී',
  Syriac: 'ܠܫܢܐ',
  Telugu: 'ప్రభుత్వం',
  Thaana: 'ދިވެހި',
  Tibetan: 'བོད་ཡིག',
  Tifinagh: 'ⵜⴰⵎⴰⵣⵉⵖⵜ',
  Yi: 'ꆈꌠꉙ',
};

test.each([
  ...SCRIPT_FAMILIES.map((script) => WORDS[script]),
  'ٹیکنالوجی ہے پژوهش ښځې ئۇيغۇرچە',
  'Ẹ̀kọ́ ƙasa ɔ̃ ɛ̌ a̱',
  'CO₂ 10⁻³ aₙ ≤ ∑ ⌘⇧⌥⏎ ├─┤ ₹₿₦ ⅓ ℃ № ‰',
])('%s is drawn with no box and no warning', async (title) => {
  const { outlines, warnings } = await set(title);
  const [box] = await outlines('\u{10fffd}');
  expect(await outlines()).not.toContain(box);
  expect(warnings).toEqual([]);
});

test.each([[[]], [[NOTO_BENGALI]]])(
  'a Bengali r joins its letter, with the fonts %j',
  async (fonts) => {
    const [joined, alone] = await Promise.all(['প্র', 'প'].map((title) => set(title, { fonts })));
    expect(joined.box.width).toBeLessThan(alone.box.width * 1.3);
  },
);

test('a Mongolian vowel separator changes the letters beside it', async () => {
  const [parted, plain] = await Promise.all(
    ['ᠬᠠᠷ\u180eᠠ', 'ᠬᠠᠷ\u200cᠠ'].map((title) => set(title)),
  );
  expect(await parted.outlines()).not.toEqual(await plain.outlines());
});

describe('emoji', () => {
  test.each(['🐦‍🔥', '🪉', '🙂‍↔️', '🧑‍🩰', '🇨🇶', '1\u20e3', '❤\u200d🔥', '🏳\u200d⚧'])(
    '%s is one picture',
    async (title) => {
      const { box, warnings } = await set(title);
      expect([Math.round(box.width / 56), warnings]).toEqual([1, []]);
    },
  );

  test('that would fall apart are named, whatever fonts the user has', async () => {
    for (const fonts of [[], [NASTALIQ], ['node_modules/twemoji-colr-font/twemoji.woff2']]) {
      const { warnings } = await set('🐶‍🔥', { fonts });
      expect(warnings).toMatchObject([
        { characters: [{ character: '🐶‍🔥', name: 'DOG FACE + FIRE' }] },
      ]);
    }
  });

  test('are either one picture or named', async () => {
    const part = fc.constantFrom(...'👩🧑🐦🔥🚀❤♀🏳🌈');
    const tail = fc.constantFrom('', '\ufe0f', '🏽');
    const typesetter = await typesetterFor(nodeHost, []);
    const isHonest = async (parts) => {
      const text = `${parts[0]}${parts[1]}\u200d${parts[2]}${parts[3]}`;
      const { subsets, uncovered } = chooseFonts(text);
      await typesetter.load(subsets);
      const fontFamilies = typesetter.stack(subsets, 400);
      const node = { type: 'text', text, style: { fontFamily: fontFamilies.join(), fontSize: 10 } };
      const { runs } = await typesetter.engine.measure(node, { fontFamilies });
      const width = runs.reduce((sum, run) => sum + run.width, 0);
      expect(uncovered, text).toEqual(width > 15 ? [text] : []);
    };
    await fc.assert(fc.asyncProperty(fc.tuple(part, tail, part, tail), isHonest), {
      seed: 1,
      numRuns: 300,
    });
  });
});

describe('lines', () => {
  test.each([
    ['Le|« vrai »|prix :|5 %|ou|9 € ?|Oui !', ' '],
    ['Er|sagte|»Hallo«|und|ging', ' '],
    ['Use|!important|and|:hover', ' '],
    ['ប្រទេស|កម្ពុជា|កំពុង|រីកចម្រើន។', ''],
    ['ຂ້ອຍ|ຮັກ|ເຈົ້າ', ''],
    ['ကမ္ဘာ့|သတင်း။', ''],
    ['ภาษา|ไทย?', ''],
    ['「あっ」|カー、|ド。', ''],
  ])('may end only at the bars of %s', async (marked, gap) => {
    const { pieces } = await set(marked.replaceAll('|', gap));
    expect(await pieces()).toEqual(marked.split('|'));
  });

  test.each(['1', 'Ж'])(
    'a narrow space after %s is a thin gap that ends no line',
    async (start) => {
      const [none, thin, full] = await Promise.all(
        ['', '\u202f', ' '].map((gap) => set(`${start}${gap}000`)),
      );
      expect(thin.box.width - none.box.width).toBeGreaterThan(56 / 6);
      expect(thin.box.width).toBeLessThan(full.box.width);
      expect(await thin.pieces()).toHaveLength(1);
    },
  );

  test('hints add and remove nothing that shows', () => {
    const unit = fc.constantFrom(...'ab1 «»?%กខ្မ္\u202f');
    const shown = (text) => text.replace(/\p{Cf}/gu, '').replace(/\s/g, ' ');
    const keeps = (text) => shown(withBreakHints(text)) === shown(text);
    fc.assert(fc.property(fc.string({ unit, maxLength: 30 }), keeps), { seed: 1 });
  });

  test("are as tall as a user's font asks only if they would collide, and a site keeps its row", async () => {
    const urdu = 'پاکستان میں ٹیکنالوجی کی ترقی اور نئے چیلنجز';
    const { style, blocks } = await set(urdu, { fonts: [NASTALIQ], site: urdu });
    expect(style.lineHeight / style.size).toBeCloseTo(2.5, 1);
    expect(blocks[0].text).toBe(urdu);
    expect((await set('Happy days', { fonts: [NASTALIQ] })).style.lineHeight).toBe(68);
  });
});

test('a card has the same bytes whatever was drawn before, even with text in its logo', async () => {
  const logo = Buffer.from(
    '<svg xmlns="http://www.w3.org/2000/svg" width="99" height="40"><text y="30">ŁЖ</text></svg>',
  );
  const cards = [{ title: 'Łódź', logo }, { title: 'Жук ₂ 小 🪉' }, { title: 'Łódź প্র Ꭰ 😀 小あ' }];
  async function drawInOrder(order) {
    // Each host has engines of its own.
    const host = { ...nodeHost };
    const pictures = [];
    for (const index of order) {
      const planned = await planCard(host, checkCard({ ...cards[index], onWarning() {} }));
      pictures[index] = Buffer.from(await paintCard(planned, { format: 'png' })).toString('base64');
    }
    return pictures;
  }
  expect(await drawInOrder([2, 1, 0])).toEqual(await drawInOrder([0, 1, 2]));
});
