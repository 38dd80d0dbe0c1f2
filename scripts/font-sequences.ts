import type { Font } from 'fontkit';

interface Lazy<Item> {
  toArray(): Item[];
}

type Coverage = { glyphs: number[] } | { rangeRecords: { start: number; end: number }[] };

interface LigatureTable {
  coverage: Coverage;
  /** For each covered glyph, the ligatures that start with it. */
  ligatureSets: Lazy<{ components: number[] }[]>;
}

/** The part of fontkit's parsed GSUB table that its types leave out. */
interface WithSubstitutions {
  GSUB: { lookupList: Lazy<{ lookupType: number; subTables: LigatureTable[] }> };
}

const LIGATURE_LOOKUP = 4;

function glyphsIn(coverage: Coverage): number[] {
  if ('glyphs' in coverage) return coverage.glyphs;
  return coverage.rangeRecords.flatMap(({ start, end }) =>
    Array.from({ length: end - start + 1 }, (_, index) => start + index),
  );
}

function ligaturesIn({ coverage, ligatureSets }: LigatureTable): number[][] {
  const sets = ligatureSets.toArray();
  return glyphsIn(coverage).flatMap((first, index) =>
    (sets[index] ?? []).map(({ components }) => [first, ...components]),
  );
}

/** The sequences of characters that an emoji font joins into one picture. */
export function sequencesOf(font: Font): string[] {
  const characters = new Map(
    font.characterSet.map((code) => [font.glyphForCodePoint(code).id, String.fromCodePoint(code)]),
  );
  const sequences = (font as Font & WithSubstitutions).GSUB.lookupList
    .toArray()
    .filter(({ lookupType }) => lookupType === LIGATURE_LOOKUP)
    .flatMap(({ subTables }) => subTables.flatMap(ligaturesIn))
    .map((glyphs) => glyphs.map((glyph) => characters.get(glyph)).join(''));
  return [...new Set(sequences)];
}
