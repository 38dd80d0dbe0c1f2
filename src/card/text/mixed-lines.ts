// Where a line wraps inside a phrase of the other direction, Takumi leaves the last space in the
// middle of the line and crushes another. A line that ends in a line break has no such space.
import { type Direction, directionOf } from '../../core/direction.js';

/** Invisible letters, which keep signs and numbers beside a new break on their phrase's side. */
const MARKS: Record<Direction, string> = { ltr: '\u200e', rtl: '\u200f' };

const LAST_LETTER = /\p{L}(?=[^\p{L}\n]*$)/u;
const NEXT_LETTER_OR_DIGIT = /[\p{L}\p{Nd}\n]/u;

function isInPhrase(before: string, after: string, direction: Direction): boolean {
  const last = LAST_LETTER.exec(before)?.[0] ?? '';
  const next = NEXT_LETTER_OR_DIGIT.exec(after)?.[0] ?? '';
  const continues = /\p{Nd}/u.test(next) || directionOf(next) === direction;
  return directionOf(last) === direction && continues;
}

/** The text, with a line break for each space at which it would wrap inside such a phrase. */
export async function breakMixedLines(
  text: string,
  direction: Direction,
  heightOf: (text: string) => Promise<number>,
): Promise<string> {
  const other = direction === 'ltr' ? 'rtl' : 'ltr';
  const lineBreak = `${MARKS[other]}\n${MARKS[other]}`;
  const [first = '', ...words] = text.split(' ');
  let done = first;
  for (const [index, word] of words.entries()) {
    let gap = ' ';
    if (isInPhrase(done, words.slice(index).join(' '), other)) {
      // Only as far as the first place where a line could end inside the word.
      const [start] = word.split(/(?<=[-\u200b])|\n/);
      if ((await heightOf(`${done} ${start}`)) > (await heightOf(done))) gap = lineBreak;
    }
    done += gap + word;
  }
  return done;
}
