// Copies the cards' fonts to dist/fonts/, with a catalogue of the characters that each file has.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { create, type Font } from 'fontkit';
import { type FamilyName, packCodePoints } from '../src/card/fonts/coverage.js';
import { sequencesOf } from './font-sequences.js';

const OUT = 'dist/fonts';

interface Source {
  folder: string;
  files: RegExp;
  /** The path of the licence, if it is not `LICENSE` in the package. */
  licence?: string;
  /** What to call a lone file whose own name is taken. */
  copyAs?: string;
}

const variable = (font: string, subsets: string): Source => ({
  folder: `@fontsource-variable/${font}/files`,
  files: new RegExp(`^${font}-(${subsets})-wght-normal\\.woff2$`),
});

const fixed = (font: string, subsets: string, weights = '400'): Source => ({
  folder: `@fontsource/${font}/files`,
  files: new RegExp(`^${font}-(${subsets})-(${weights})-normal\\.woff2$`),
});

const notoSans = (script: string): Source => variable(`noto-sans-${script}`, script);
const fixedNotoSans = (script: string, weights?: string): Source =>
  fixed(`noto-sans-${script}`, script, weights);

const NUMBERED_SLICES = '\\d+';

const SOURCES: Record<FamilyName, Source> = {
  poppins: fixed('poppins', 'latin|latin-ext', '400|600|800'),
  inter: variable('inter', '(latin|cyrillic|greek)(-ext)?|vietnamese'),
  noto: variable('noto-sans', '(latin|cyrillic)-ext'),
  arabic: variable('noto-sans-arabic', 'arabic'),
  hebrew: variable('noto-sans-hebrew', 'hebrew'),
  devanagari: variable('noto-sans-devanagari', 'devanagari'),
  tamil: variable('noto-sans-tamil', 'tamil'),
  thai: variable('noto-sans-thai', 'thai'),
  simplified: variable('noto-sans-sc', NUMBERED_SLICES),
  traditional: variable('noto-sans-tc', NUMBERED_SLICES),
  japanese: variable('noto-sans-jp', NUMBERED_SLICES),
  korean: variable('noto-sans-kr', NUMBERED_SLICES),
  arrows: variable('noto-sans-symbols', 'symbols'),
  symbols: fixed('noto-sans-symbols-2', 'symbols'),
  math: fixed('noto-sans-math', 'latin'),
  emoji: { folder: 'twemoji-colr-font', files: /\.woff2$/ },
  wholeInter: {
    folder: 'inter-ui/variable',
    files: /^InterVariable\.woff2$/,
    licence: 'inter-ui/LICENSE.txt',
  },
  newerEmoji: {
    folder: '@sableclient/twemoji-font/dist/files',
    files: /\.woff2$/,
    licence: '@sableclient/twemoji-font/LICENSE.md',
    copyAs: 'twemoji-17.woff2',
  },
  Adlam: fixedNotoSans('adlam', '400|600|700'),
  Armenian: notoSans('armenian'),
  // Takumi takes the conjuncts of Noto Sans Bengali apart.
  Bengali: fixed('hind-siliguri', 'bengali', '400|600|700'),
  Ethiopic: notoSans('ethiopic'),
  Georgian: notoSans('georgian'),
  Gujarati: notoSans('gujarati'),
  Gurmukhi: notoSans('gurmukhi'),
  Kannada: notoSans('kannada'),
  Khmer: notoSans('khmer'),
  Lao: notoSans('lao'),
  Malayalam: notoSans('malayalam'),
  Meetei_Mayek: notoSans('meetei-mayek'),
  Mongolian: fixedNotoSans('mongolian'),
  Myanmar: fixedNotoSans('myanmar', '400|600|800'),
  Nko: fixedNotoSans('nko'),
  Ol_Chiki: notoSans('ol-chiki'),
  Oriya: notoSans('oriya'),
  Sinhala: notoSans('sinhala'),
  Syriac: fixedNotoSans('syriac', '400|600|800'),
  Telugu: notoSans('telugu'),
  Thaana: notoSans('thaana'),
  Tibetan: variable('noto-serif-tibetan', 'tibetan'),
  Tifinagh: fixedNotoSans('tifinagh'),
  Yi: {
    folder: '@expo-google-fonts/noto-sans-yi/400Regular',
    files: /\.ttf$/,
    licence: '@expo-google-fonts/noto-sans-yi/LICENSE_FONT',
  },
};

const isEmojiFont = (family: string): boolean => family === 'emoji' || family === 'newerEmoji';

/** Symbol fonts have plain versions of some emoji; those are left to the colour font. */
function codePointsOf(font: Font, family: string): number[] {
  const isEmoji = (codePoint: number): boolean =>
    /\p{Emoji_Presentation}/u.test(String.fromCodePoint(codePoint));
  return font.characterSet
    .filter((codePoint) => font.hasGlyphForCodePoint(codePoint))
    .filter((codePoint) => isEmojiFont(family) || !isEmoji(codePoint));
}

/** Scripts for browsers are ASCII, so that they need no charset. */
function asciiJson(value: unknown): string {
  const escaped = (unit: string): string =>
    `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(/[^ -~]/g, escaped);
}

/** The family's catalogue entries as code. A subset's files, one per weight, share an entry. */
function copyFamily(family: string, { folder, files, copyAs }: Source): string[] {
  const from = `node_modules/${folder}`;
  const subsets = new Map<string, string[]>();
  for (const original of readdirSync(from).filter((name) => files.test(name))) {
    const file = copyAs ?? original;
    copyFileSync(`${from}/${original}`, `${OUT}/${file}`);
    const subset = file.replace(/(-(wght|\d00)-normal)?\.(woff2|ttf)$/, '');
    subsets.set(subset, [...(subsets.get(subset) ?? []), file].sort());
  }
  if (subsets.size === 0) throw new Error(`No font files in ${from} match ${files}`);

  // Latin first, and the commonest ideographs, which are in the last slices, before the rare ones.
  const rank = (name: string): number =>
    name.endsWith('latin') ? -Infinity : -Number(/-(\d+)$/.exec(name)?.[1] ?? 0);
  return [...subsets]
    .sort(([one], [other]) => rank(one) - rank(other) || (one < other ? -1 : 1))
    .map(([name, names]) => {
      const font = create(readFileSync(`${OUT}/${names[0]}`)) as Font;
      const coverage = packCodePoints(codePointsOf(font, family));
      const sequences = isEmojiFont(family) ? `, sequences: ${asciiJson(sequencesOf(font))}` : '';
      // Spelled out, because this is the form in which bundlers recognise an asset.
      const urls = names.map((file) => `new URL('./${file}', import.meta.url)`);
      return `{ family: '${family}', name: '${name}', urls: [${urls}], coverage: '${coverage}'${sequences} }`;
    });
}

function licenceOf({ folder, licence }: Source): string {
  const path = licence ?? `${folder.replace(/\/files$/, '')}/LICENSE`;
  return `# ${dirname(path)}\n\n${readFileSync(`node_modules/${path}`, 'utf8')}`;
}

mkdirSync(OUT, { recursive: true });
const entries = Object.entries(SOURCES).flatMap(([family, source]) => copyFamily(family, source));
writeFileSync(`${OUT}/catalogue.js`, `export const catalogue = [\n${entries.join(',\n')}\n];\n`);
writeFileSync(`${OUT}/LICENSES.md`, Object.values(SOURCES).map(licenceOf).join('\n\n'));
