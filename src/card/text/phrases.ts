// A headline keeps more together than running text does. In Japanese it breaks between phrases: words with
// the hiragana that follow them, which needs no dictionary, and so is the same in every runtime.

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

/** After the hyphen of "10-minute" or "e-mail", and between two emoji. */
const JOINED =
  /(?<=(?:\d|(?<![\p{L}\p{M}])\p{L})-)(?=\p{L})|(?<=\p{Emoji_Presentation}|\ufe0f)(?=\p{Extended_Pictographic})/gu;

/** A longer row of emoji has to be free to break. */
const MANY_EMOJI = /(?:\p{Extended_Pictographic}[\ufe0f\p{Emoji_Modifier}]?){5}/u;

const ZERO_WIDTH_SPACE = '\u200b';
const WORD_JOINER = '\u2060';

export const isJapanese = (text: string): boolean => KANA.test(text);

/** Marks where a line may not end, and where it may in Japanese that is set with its words kept whole. */
export function withPhraseHints(given: string): string {
  const text = MANY_EMOJI.test(given) ? given : given.replace(JOINED, WORD_JOINER);
  if (!isJapanese(text)) return text;
  const parted = PHRASE_ENDS.reduce((part, end) => part.replace(end, ZERO_WIDTH_SPACE), text);
  return parted.replace(LONG_PHRASE, (run) => run.replace(BETWEEN_LETTERS, ZERO_WIDTH_SPACE));
}
