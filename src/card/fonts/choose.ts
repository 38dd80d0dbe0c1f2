import { catalogue } from '#fonts';
import { graphemes } from '../../core/graphemes.js';
import { type FamilyName, has, joins, type Subset } from './coverage.js';
import { scriptFamiliesOf } from './scripts.js';

export interface FontChoice {
  /** In the order in which to try them. */
  subsets: Subset[];
  /** The characters that none of the package's fonts has, and the emoji that would fall apart. */
  uncovered: string[];
}

const SCRIPTS: FamilyName[] = ['noto', 'arabic', 'hebrew', 'devanagari', 'tamil', 'thai'];
const SIGNS: FamilyName[] = ['arrows', 'symbols', 'math'];
const EAST_ASIAN: FamilyName[] = ['simplified', 'traditional', 'japanese', 'korean'];

/** The last resort: raised and lowered signs, and the accents that Inter's subsets leave out. */
const RESERVE: FamilyName = 'wholeInter';

/** `withBreakHints` replaces the narrow no-break space, and the engine makes up for any font without it. */
const NEEDS_NO_GLYPH = /[\n\u202f\p{Default_Ignorable_Code_Point}]/u;
/** An emoji that is newer than the runtime is unassigned to it. */
const AS_EMOJI = /\p{Emoji_Presentation}|(?=\p{Cn})\p{Extended_Pictographic}|\ufe0f|\u20e3/u;
/** With a joiner, a skin tone or a region's tags after it; a flag; or a key. */
const JOINED_EMOJI =
  /^\p{Extended_Pictographic}.*[\p{Extended_Pictographic}\p{Emoji_Modifier}\u{e007f}]|^\p{RI}{2}|^[#*\d]\ufe0f?\u20e3/u;
const EUROPEAN_LETTERS = /[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]/gu;
const WITH_LOOSE_ACCENTS = /\p{sc=Latin}[\u0300-\u036f]+/gu;
const AFRICAN_LETTER = /[\u0180-\u02af]/;

const byFamily = new Map<FamilyName, Subset[]>();
for (const subset of catalogue) {
  byFamily.set(subset.family, [...(byFamily.get(subset.family) ?? []), subset]);
}

const subsetsOf = (...families: FamilyName[]): Subset[] =>
  ([] as Subset[]).concat(...families.map((family) => byFamily.get(family) ?? []));

const hasEach = (subset: Subset, characters: string[]): boolean =>
  characters.every((character) => has(subset, character));

function hasAll(family: FamilyName, characters: string[]): boolean {
  const subsets = subsetsOf(family);
  return characters.every((character) => subsets.some((subset) => has(subset, character)));
}

/** An ideograph has one code but regional forms, so a text takes them all from one font. */
function eastAsianLead(text: string, lang = ''): FamilyName | undefined {
  const ideographs = text.match(/\p{sc=Han}/gu);
  const hasKana = /[\p{sc=Hiragana}\p{sc=Katakana}]/u.test(text);
  const hasHangul = /\p{sc=Hangul}/u.test(text);
  if (!ideographs && !hasKana && !hasHangul) return undefined;
  if (/^ja\b/i.test(lang)) return 'japanese';
  if (/^ko\b/i.test(lang)) return 'korean';
  if (/^zh-(hant|tw|hk|mo)\b/i.test(lang)) return 'traditional';
  if (/^zh\b/i.test(lang)) return 'simplified';
  if (hasKana) return 'japanese';
  if (hasHangul) return 'korean';
  return EAST_ASIAN.find((family) => hasAll(family, ideographs ?? [])) ?? 'simplified';
}

/** Inter's subsets lack some accents, and put those on African letters such as ɔ to one side. */
function needsWholeInter(accented: string): boolean {
  const characters = [...accented];
  const isInOneSubset = subsetsOf('inter').some((subset) => hasEach(subset, characters));
  return (AFRICAN_LETTER.test(accented) || !isInOneSubset) && hasAll('wholeInter', characters);
}

/** A word that changed its face at every accent would look broken, so one font sets all or nothing. */
function europeanLeads(text: string): FamilyName[] {
  if (text.match(WITH_LOOSE_ACCENTS)?.some(needsWholeInter)) return ['wholeInter', 'inter'];
  const letters = text.match(EUROPEAN_LETTERS) ?? [];
  return hasAll('poppins', letters) ? ['poppins', 'inter'] : ['inter'];
}

function familyOrder(text: string, lang?: string): FamilyName[] {
  const leads = europeanLeads(text);
  const eastAsian = eastAsianLead(text, lang);
  const order = [leads, scriptFamiliesOf(text), SCRIPTS, eastAsian ?? [], SIGNS, EAST_ASIAN];
  return [...new Set(order.flat())];
}

const glyphsOf = (grapheme: string): string[] =>
  [...grapheme].filter((character) => !NEEDS_NO_GLYPH.test(character));

const isEmoji = (grapheme: string): boolean =>
  AS_EMOJI.test(grapheme) || JOINED_EMOJI.test(grapheme);

function drawsAsOne(family: FamilyName, emoji: string): boolean {
  if (!JOINED_EMOJI.test(emoji)) return hasAll(family, glyphsOf(emoji));
  return subsetsOf(family).some((subset) => joins(subset, emoji));
}

/** The newer font redraws some pictures, so it is kept for texts that need it. */
function emojiOrder(clusters: string[]): FamilyName[] {
  const isNew = (emoji: string): boolean =>
    isEmoji(emoji) && !drawsAsOne('emoji', emoji) && drawsAsOne('newerEmoji', emoji);
  return clusters.some(isNew) ? ['newerEmoji', 'emoji'] : ['emoji'];
}

/** The few font files that a text needs. */
export function chooseFonts(text: string, lang?: string): FontChoice {
  const clusters = [...new Set(graphemes(text))];
  const emojiFamilies = emojiOrder(clusters);
  const candidates = subsetsOf(...familyOrder(text, lang), ...emojiFamilies, RESERVE);
  const emoji = subsetsOf(...emojiFamilies);
  // The leading font has the space and the ellipsis, which any text may come to need.
  const chosen = new Set(candidates.slice(0, 1));
  const uncovered = new Set<string>();

  for (const grapheme of clusters) {
    const characters = glyphsOf(grapheme);
    const subsets = isEmoji(grapheme) ? [...emoji, ...candidates] : candidates;
    const whole = subsets.find((subset) => hasEach(subset, characters));
    for (const character of characters) {
      const subset = whole ?? subsets.find((candidate) => has(candidate, character));
      if (subset) chosen.add(subset);
      else uncovered.add(character);
    }
    const fallsApart =
      JOINED_EMOJI.test(grapheme) && !emojiFamilies.some((family) => drawsAsOne(family, grapheme));
    if (fallsApart) uncovered.add(grapheme);
  }
  // Mongolian is shaped by invisible separators, which go to whichever font comes first.
  const ordered = new Set([...subsetsOf('Mongolian'), ...candidates]);
  return {
    subsets: [...ordered].filter((subset) => chosen.has(subset)),
    uncovered: [...uncovered],
  };
}
