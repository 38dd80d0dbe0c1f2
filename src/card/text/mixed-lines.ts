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

/** What the line at a space must take to go on: up to the next place where it could end. */
const NEXT_PIECE = /^ [^\s\u200b-]*-?/;

type HeightOf = (text: string) => Promise<number>;

/** Those of the spaces at which the text wraps. Halving keeps a text of many short words quick. */
async function wrapsAmong(spaces: number[], text: string, heightOf: HeightOf): Promise<number[]> {
  const [first, last] = [spaces[0], spaces.at(-1)];
  if (first === undefined || last === undefined) return [];
  const end = last + (NEXT_PIECE.exec(text.slice(last))?.[0].length ?? 0);
  if ((await heightOf(text.slice(0, first))) === (await heightOf(text.slice(0, end)))) return [];
  if (first === last) return [first];
  const middle = Math.floor(spaces.length / 2);
  return [
    ...(await wrapsAmong(spaces.slice(0, middle), text, heightOf)),
    ...(await wrapsAmong(spaces.slice(middle), text, heightOf)),
  ];
}

/** The text, with a line break for each space at which it would wrap inside such a phrase. */
export async function breakMixedLines(
  text: string,
  direction: Direction,
  heightOf: HeightOf,
): Promise<string> {
  const other = direction === 'ltr' ? 'rtl' : 'ltr';
  const spaces = Array.from(text.matchAll(/ /g), ({ index }) => index).filter((index) =>
    isInPhrase(text.slice(0, index), text.slice(index), other),
  );
  const wraps = await wrapsAmong(spaces, text, heightOf);
  const lineBreak = `${MARKS[other]}\n${MARKS[other]}`;
  return text.replace(/ /g, (space, index: number) => (wraps.includes(index) ? lineBreak : space));
}
