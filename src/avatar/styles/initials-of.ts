import { graphemes } from '../../core/graphemes.js';
import { TITLES, withoutDegrees } from './degrees.js';

const EMAIL = /^([^\s@]+)@[^\s@]+$/;
const ASIDES = /\([^()]*\)|<[^<>]*>|\[[^[\]]*\]| [|\p{Pd}] .*/gu;
const SIGNS_BEFORE = /^[^\p{L}\p{N}\p{Emoji_Presentation}\p{Extended_Pictographic}]+(?!\u20e3)/u;
const HAS_LETTER = /^[\p{L}\p{N}]/u;
const UNSPACED = /^[\p{sc=Han}\p{sc=Hangul}]+$/u;

/** Neither the Arabic article "al-" nor a Thai vowel that is written before its letter is an initial. */
const NO_INITIAL = /^ال(?=...)|^[เ-ไ](?=.)/;

/** Turkish, Azerbaijani, Crimean Tatar and Gagauz keep the dot on a capital i. */
const DOTTED_I = /^(tr|tur|az|aze|crh|gag)(-|$)/i;

/** Those that pass, unless that leaves none. */
function preferring(words: string[], isWanted: (word: string) => boolean): string[] {
  const wanted = words.filter(isWanted);
  return wanted.length > 0 ? wanted : words;
}

function wordsOf(name: string, count: number): string[] {
  const plain = withoutDegrees(name.replace(ASIDES, ' ').trim()) || name;
  const mailbox = EMAIL.exec(plain)?.[1]?.replace(/(?<=.)\+.*/, '');
  const pieces = (mailbox ?? plain).split(/[\s_・·]+|(?<=\.)/);
  const words = pieces.map((piece) => piece.replace(SIGNS_BEFORE, '')).filter(Boolean);
  const names = preferring(words, (word) => !TITLES.test(word));
  // An emoji is an initial only where there are too few words.
  const spoken = names.filter((word) => HAS_LETTER.test(word));
  return spoken.length >= count ? spoken : names;
}

function initialOf(word: string, lang: string): string {
  const [first = ''] = graphemes(word.replace(NO_INITIAL, '').slice(0, 32));
  if (first === 'i' && DOTTED_I.test(lang)) return 'İ';
  // ß has no single capital, and Georgian's are not used to begin a word.
  const capital = first.toUpperCase();
  return capital.length > first.length || /\p{sc=Georgian}/u.test(first) ? first : capital;
}

/** Up to `count` initials, in the order of reading. */
export function initialsOf(name: string, count: number, lang = ''): string[] {
  const words = wordsOf(name.normalize('NFC').trim(), count);
  const joined = words.join('');
  if (UNSPACED.test(joined)) {
    // Of three characters, the first is the family's and the other two are the person's.
    const characters = [...joined];
    return characters.length === 3 && count === 2
      ? characters.slice(1)
      : characters.slice(0, count);
  }

  // The parts of a hyphenated name count only where there are initials to spare.
  const parts =
    words.length < count
      ? words.flatMap((word) => wordsOf(word.replace(/\p{Pd}/gu, ' '), count))
      : words;
  const chosen =
    parts.length > count && count > 1 ? [...parts.slice(0, count - 1), ...parts.slice(-1)] : parts;
  return chosen.slice(0, count).map((word) => initialOf(word, lang));
}
