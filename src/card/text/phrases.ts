// Japanese may break after any letter, but a headline breaks between phrases. A phrase is a word with
// the hiragana that follow it, which needs no dictionary, and so is the same in every runtime.

const KANA = /[\p{sc=Hiragana}\p{sc=Katakana}]/u;

/** お and ご belong to the word after them. */
const PHRASE_ENDS = [
  /(?<=\p{sc=Hiragana})(?<![おご])(?=[おご]?[\p{sc=Han}\p{sc=Katakana}A-Za-z\d])/gu,
  /(?<=[、。！？：・」』）])(?=[\p{sc=Han}\p{sc=Katakana}A-Za-z\d])|(?<=[、。！？])(?=\p{sc=Hiragana})/gu,
  /(?<=[\p{L}、。])(?=[「『（])/gu,
];

/** A longer run would make the whole title small, so it breaks as running text does. */
const LONG_PHRASE = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}]{13,}/gu;

/** Small kana, the long vowel, marks of repetition and stops start no line. */
const BETWEEN_LETTERS =
  /(?<=\p{L})(?=\p{L})(?![ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶー々ゝゞ])/gu;

const ZERO_WIDTH_SPACE = '\u200b';

export const isJapanese = (text: string): boolean => KANA.test(text);

/** Marks where a line may end, in a text that is set with its words kept whole. */
export function withPhraseHints(text: string): string {
  if (!isJapanese(text)) return text;
  const parted = PHRASE_ENDS.reduce((part, end) => part.replace(end, ZERO_WIDTH_SPACE), text);
  return parted.replace(LONG_PHRASE, (run) => run.replace(BETWEEN_LETTERS, ZERO_WIDTH_SPACE));
}
