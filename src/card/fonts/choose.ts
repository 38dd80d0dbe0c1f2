import { catalogue } from '#fonts';
import { graphemes } from '../../core/graphemes.js';
import { type FamilyName, has, type Subset } from './coverage.js';

export interface FontChoice {
  /** In the order in which to try them. */
  subsets: Subset[];
  /** The characters that none of the package's fonts has. */
  uncovered: string[];
}

const SCRIPTS: FamilyName[] = ['noto', 'arabic', 'hebrew', 'devanagari', 'tamil', 'thai'];
const SIGNS: FamilyName[] = ['arrows', 'symbols', 'math'];
const EAST_ASIAN: FamilyName[] = ['simplified', 'traditional', 'japanese', 'korean'];

const NEEDS_NO_GLYPH = /[\n\p{Default_Ignorable_Code_Point}]/u;
const AS_EMOJI = /\p{Emoji_Presentation}|\ufe0f|\u20e3/u;
const EUROPEAN_LETTERS = /[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]/gu;

const byFamily = new Map<FamilyName, Subset[]>();
for (const subset of catalogue) {
  byFamily.set(subset.family, [...(byFamily.get(subset.family) ?? []), subset]);
}

const subsetsOf = (...families: FamilyName[]): Subset[] =>
  ([] as Subset[]).concat(...families.map((family) => byFamily.get(family) ?? []));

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

function familyOrder(text: string, lang?: string): FamilyName[] {
  // A word that changed its face at every accent would look broken, so Poppins sets all or nothing.
  const letters = text.match(EUROPEAN_LETTERS) ?? [];
  const leads: FamilyName[] = hasAll('poppins', letters) ? ['poppins', 'inter'] : ['inter'];
  const eastAsian = eastAsianLead(text, lang);
  const order = [...leads, ...SCRIPTS, eastAsian ?? [], SIGNS, EAST_ASIAN, 'emoji' as const];
  return [...new Set(order.flat())];
}

/** The few font files that a text needs. */
export function chooseFonts(text: string, lang?: string): FontChoice {
  const candidates = subsetsOf(...familyOrder(text, lang));
  const emoji = subsetsOf('emoji');
  // The leading font has the space and the ellipsis, which any text may come to need.
  const chosen = new Set(candidates.slice(0, 1));
  const uncovered = new Set<string>();

  for (const grapheme of new Set(graphemes(text))) {
    const characters = [...grapheme].filter((character) => !NEEDS_NO_GLYPH.test(character));
    const subsets = AS_EMOJI.test(grapheme) ? [...emoji, ...candidates] : candidates;
    const whole = subsets.find((subset) => characters.every((one) => has(subset, one)));
    for (const character of characters) {
      const subset = whole ?? subsets.find((candidate) => has(candidate, character));
      if (subset) chosen.add(subset);
      else uncovered.add(character);
    }
  }
  return { subsets: candidates.filter((subset) => chosen.has(subset)), uncovered: [...uncovered] };
}
