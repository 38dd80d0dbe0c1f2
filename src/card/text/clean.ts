/** More accents than any script puts on one letter would tower over the lines above. */
const PILED_MARKS = /(\p{M}{5})\p{M}+/gu;

/** Two marks of Middle Korean. Takumi aborts the whole process when one follows a syllable. */
const HANGUL_TONE_MARKS = /\u302e|\u302f/g;

/** Takumi breaks a line there, but draws no hyphen. */
const SOFT_HYPHEN = '\u00ad';

/** Text as it is set: composed, with plain line breaks, single spaces and no control codes. */
export function cleanText(text: string): string {
  // Pasted from a web page, all of its spaces may be no-break ones, which nobody meant.
  const spaced = text.includes(' ') ? text : text.replaceAll('\u00a0', ' ');
  return spaced
    .replace(/\r\n?|[\v\f\u0085\u2028\u2029]/g, '\n')
    .replace(/(?![\t\n])[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}\ufeff]/gu, '')
    .replaceAll(SOFT_HYPHEN, '')
    .replace(HANGUL_TONE_MARKS, '')
    .normalize('NFC')
    .replace(PILED_MARKS, '$1')
    .replace(/[ \t]+/g, ' ')
    .replace(/ ?\n ?/g, '\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}

const ZERO_WIDTH_SPACE = '\u200b';
const NO_BREAK_SPACE = '\u00a0';

/** These have no spaces between words, and Takumi has no dictionary to find where a line may end. */
const UNSPACED_RUN = /\p{sc=Thai}+|\p{sc=Lao}+|\p{sc=Khmer}+|\p{sc=Myanmar}+/gu;

/** Stops, the signs that repeat or shorten the word before, and a Burmese syllable's last letter. */
const STARTS_NO_LINE = /^([\p{P}\p{M}ๆฯໆຯៗ]|.\u1037?[\u1039\u103a])/u;

/** These put the next letter under the last one, and the dictionary may end a word on them. */
const STACKS_NEXT = /\u1039|\u17d2/;

let words: Intl.Segmenter | undefined;

function splitWords(run: string): string {
  // The script picks the dictionary, whatever the locale.
  words ??= new Intl.Segmenter('th', { granularity: 'word' });
  return Array.from(words.segment(run), ({ segment, index }) => {
    const isJoined =
      index === 0 || STARTS_NO_LINE.test(segment) || STACKS_NEXT.test(run.charAt(index - 1));
    return isJoined ? segment : ZERO_WIDTH_SPACE + segment;
  }).join('');
}

/** Takumi ends a line after any such word, even before its full stop, unless a joiner follows it. */
const BEFORE_CLOSING =
  /(?<=[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}])(?<=[\p{L}\p{M}])(?=[\p{Pe}\p{Pf}.,:;?!…។៕៖၊။\u00a0\u202f])/gu;
const JOINER = '\u200d';

/** Takumi would end a line at any of these spaces. */
const BINDING_SPACES = [
  // In German »Wort« the guillemets point inwards, and touch their word.
  /(?<=(?<![\p{L}\p{N}.,!?…])[«‹]) /gu,
  / (?=[»›:;?!؟؛،।॥។៕]+(?![\p{L}\p{N}]))/gu,
  /(?<=\d) (?=[%‰\p{Sc}](?![\p{L}\p{N}]))/gu,
];

function bindPunctuation(text: string): string {
  const bound = BINDING_SPACES.reduce((part, spaces) => part.replace(spaces, NO_BREAK_SPACE), text);
  return bound.replace(BEFORE_CLOSING, JOINER);
}

/** A space of 0.22 em between word joiners. The fonts' own narrow and thin spaces hardly show. */
const THIN_GAP = '\u2060\u205f\u2060';

/** There it shapes a Mongolian suffix, or keeps a number's groups in order from right to left. */
const NEEDS_NARROW_SPACE = /[\p{sc=Mongolian}\p{sc=Arabic}\p{sc=Hebrew}]/u;

function widenNarrowSpaces(text: string): string {
  return NEEDS_NARROW_SPACE.test(text) ? text : text.replaceAll('\u202f', THIN_GAP);
}

/** A URL, a path or a name from code that may be too long for a line. */
const LONG_TOKEN = /[!-~]{24,}/g;

/** After a separator, and between the words of a name in camel case. */
const TOKEN_JOINTS = /[/_&=#](?=[A-Za-z\d])|[a-z]{2}(?=[A-Z][a-z]{2})/g;

function splitToken(token: string): string {
  return token.replace(TOKEN_JOINTS, `$&${ZERO_WIDTH_SPACE}`);
}

/** Marks more places where a line may end, and those where it may not. */
export function withBreakHints(text: string): string {
  const split = text.replace(UNSPACED_RUN, splitWords).replace(LONG_TOKEN, splitToken);
  return widenNarrowSpaces(bindPunctuation(split));
}
