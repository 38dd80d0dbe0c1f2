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
let thaiWords: Intl.Segmenter | undefined;

/** Thai has no spaces between words, and Takumi has no dictionary to find where a line may end. */
function splitThai(run: string): string {
  thaiWords ??= new Intl.Segmenter('th', { granularity: 'word' });
  return Array.from(thaiWords.segment(run), ({ segment }) => segment).join(ZERO_WIDTH_SPACE);
}

/** A URL, a path or a name from code that may be too long for a line. */
const LONG_TOKEN = /[!-~]{24,}/g;

/** After a separator, and between the words of a name in camel case. */
const TOKEN_JOINTS = /[/_&=#](?=[A-Za-z\d])|[a-z]{2}(?=[A-Z][a-z]{2})/g;

function splitToken(token: string): string {
  return token.replace(TOKEN_JOINTS, `$&${ZERO_WIDTH_SPACE}`);
}

/** Marks more places where a line may end. */
export function withBreakHints(text: string): string {
  return text.replace(/\p{sc=Thai}+/gu, splitThai).replace(LONG_TOKEN, splitToken);
}
