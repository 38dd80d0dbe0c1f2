// Copies the cards' fonts to dist/fonts/, with a catalogue of the characters that each file has.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { create, type Font } from 'fontkit';
import { type FamilyName, packCodePoints } from '../src/card/fonts/coverage.js';

const OUT = 'dist/fonts';

interface Source {
  folder: string;
  files: RegExp;
}

const variable = (font: string, subsets: string): Source => ({
  folder: `@fontsource-variable/${font}/files`,
  files: new RegExp(`^${font}-(${subsets})-wght-normal\\.woff2$`),
});

const fixed = (font: string, subsets: string, weights = '400'): Source => ({
  folder: `@fontsource/${font}/files`,
  files: new RegExp(`^${font}-(${subsets})-(${weights})-normal\\.woff2$`),
});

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
};

/** Symbol fonts have plain versions of some emoji; those are left to the colour font. */
function codePointsOf(path: string, family: string): number[] {
  const font = create(readFileSync(path)) as Font;
  const isEmoji = (codePoint: number): boolean =>
    /\p{Emoji_Presentation}/u.test(String.fromCodePoint(codePoint));
  return font.characterSet
    .filter((codePoint) => font.hasGlyphForCodePoint(codePoint))
    .filter((codePoint) => family === 'emoji' || !isEmoji(codePoint));
}

/** The family's catalogue entries as code. A subset's files, one per weight, share an entry. */
function copyFamily(family: string, { folder, files }: Source): string[] {
  const from = `node_modules/${folder}`;
  const subsets = new Map<string, string[]>();
  for (const file of readdirSync(from).filter((name) => files.test(name))) {
    copyFileSync(`${from}/${file}`, `${OUT}/${file}`);
    const subset = file.replace(/(-(wght|\d00)-normal)?\.woff2$/, '');
    subsets.set(subset, [...(subsets.get(subset) ?? []), file].sort());
  }
  if (subsets.size === 0) throw new Error(`No font files in ${from} match ${files}`);

  // Latin first, and the commonest ideographs, which are in the last slices, before the rare ones.
  const rank = (name: string): number =>
    name.endsWith('latin') ? -Infinity : -Number(/-(\d+)$/.exec(name)?.[1] ?? 0);
  return [...subsets]
    .sort(([one], [other]) => rank(one) - rank(other) || (one < other ? -1 : 1))
    .map(([name, names]) => {
      const coverage = packCodePoints(codePointsOf(`${from}/${names[0]}`, family));
      // Spelled out, because this is the form in which bundlers recognise an asset.
      const urls = names.map((file) => `new URL('./${file}', import.meta.url)`);
      return `{ family: '${family}', name: '${name}', urls: [${urls}], coverage: '${coverage}' }`;
    });
}

function licences(): string {
  const packages = Object.values(SOURCES).map(({ folder }) => folder.replace(/\/files$/, ''));
  return packages
    .map((name) => `# ${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`)
    .join('\n\n');
}

mkdirSync(OUT, { recursive: true });
const entries = Object.entries(SOURCES).flatMap(([family, source]) => copyFamily(family, source));
writeFileSync(`${OUT}/catalogue.js`, `export const catalogue = [\n${entries.join(',\n')}\n];\n`);
writeFileSync(`${OUT}/LICENSES.md`, licences());
