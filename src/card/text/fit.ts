import { graphemes } from '../../core/graphemes.js';
import type { Size } from '../../core/size.js';
import type { Engine } from '../host.js';
import { breakMixedLines } from './mixed-lines.js';
import { type TextStyle, textNode } from './style.js';
import { withRoomForFonts } from './tall-fonts.js';

/** A text as it will be drawn, with the size that its lines take up. */
export interface FittedText extends Size {
  text: string;
  style: TextStyle;
  /** The width to wrap it in. */
  wrap: number;
}

const ELLIPSIS = '…';

/** The cut moves back over this many characters at most, to fall between two words. */
const MAX_WORD_DROPPED = 14;

/** Takumi starts a line that is too long at the edge, so a line this near the edge overflows. */
const EDGE = 0.01;

/** Balancing narrows the lines by at least this much a step, for at most this many steps. */
const NARROWING = 8;
const MAX_NARROWINGS = 12;

type Trial = Pick<FittedText, 'text' | 'style' | 'wrap'> & { breaksWords: boolean };

/** With words kept whole, one that is too long gives an infinite width. */
async function measure(engine: Engine, trial: Trial): Promise<FittedText> {
  const { text, style, wrap, breaksWords } = trial;
  const node = textNode(text, style, {
    width: wrap,
    textAlign: 'center',
    overflowWrap: breaksWords ? 'anywhere' : 'normal',
  });
  const { runs, height } = await engine.measure(node, { fontFamilies: style.fonts });
  // A run includes the space that hangs past its line's end, so only the start is exact. Centred,
  // a line ends as far from one side as it starts from the other.
  const insets = runs.map(({ x, width }) => (style.direction === 'ltr' ? x : wrap - x - width));
  const inset = Math.min(...insets, wrap / 2);
  const overflows = !breaksWords && inset < EDGE;
  const width = overflows ? Number.POSITIVE_INFINITY : wrap - 2 * Math.max(inset, 0);
  return { text, style, wrap, width, height };
}

/**
 * Narrows the lines until one more would be needed, so that no word is left alone on the last.
 * Takumi has `text-wrap: balance`, but measures a text as if it had not.
 */
async function balance(
  engine: Engine,
  fitted: FittedText,
  breaksWords: boolean,
): Promise<FittedText> {
  let best = fitted;
  const isOneLine = fitted.height <= fitted.style.lineHeight;
  for (let step = 0; step < MAX_NARROWINGS && !isOneLine; step++) {
    const wrap = Math.floor(best.width - NARROWING);
    if (wrap <= 0) break;
    const narrower = await measure(engine, { ...best, wrap, breaksWords });
    if (narrower.height > best.height || narrower.width > wrap) break;
    best = narrower;
  }
  return best;
}

function cutAt(characters: string[], length: number): string {
  const kept = characters.slice(0, length).join('');
  return kept.replace(/[\s\u200b\u2060,;:.、。，«‹–—-]+$/u, '') + ELLIPSIS;
}

async function shorten(engine: Engine, trial: Trial, maxHeight: number): Promise<FittedText> {
  const characters = graphemes(trial.text);
  const measureCut = (length: number): Promise<FittedText> =>
    measure(engine, { ...trial, text: cutAt(characters, length) });
  let fits = 0;
  let tooLong = characters.length;
  while (tooLong - fits > 1) {
    const length = Math.floor((fits + tooLong) / 2);
    const { height } = await measureCut(length);
    if (height <= maxHeight) fits = length;
    else tooLong = length;
  }
  const gap = characters.slice(0, fits + 1).findLastIndex((one) => /[\s\u200b]/.test(one));
  const length = gap > 0 && fits - gap <= MAX_WORD_DROPPED ? gap : fits;
  return measureCut(length);
}

/**
 * The largest style at which the text fits with its words whole; else the largest at which it
 * fits with a word broken; else the smallest, with as much of the text as fits and an ellipsis.
 */
async function largestFit(
  engine: Engine,
  text: string,
  styles: TextStyle[],
  room: Size,
): Promise<FittedText> {
  const wrap = room.width;
  for (const breaksWords of [false, true]) {
    for (const style of styles) {
      const fitted = await measure(engine, { text, style, wrap, breaksWords });
      if (fitted.height > room.height || fitted.width > wrap) continue;
      return balance(engine, fitted, breaksWords);
    }
  }
  const style = styles.at(-1) as TextStyle;
  return shorten(engine, { text, style, wrap, breaksWords: true }, room.height);
}

export async function fitText(
  engine: Engine,
  text: string,
  styles: TextStyle[],
  room: Size,
): Promise<FittedText> {
  const roomy = await withRoomForFonts(engine, text, styles, room);
  const fitted = await largestFit(engine, text, roomy, room);
  const measureAs = (other: string): Promise<FittedText> =>
    measure(engine, { ...fitted, text: other, breaksWords: true });
  const heightOf = async (part: string): Promise<number> => (await measureAs(part)).height;
  const broken = await breakMixedLines(fitted.text, fitted.style.direction, heightOf);
  if (broken === fitted.text) return fitted;
  const mended = await measureAs(broken);
  return mended.height <= fitted.height ? mended : fitted;
}
