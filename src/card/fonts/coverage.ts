import type { ScriptFamily } from './scripts.js';

export type FamilyName =
  | ScriptFamily
  | 'poppins'
  | 'inter'
  | 'noto'
  | 'arabic'
  | 'hebrew'
  | 'devanagari'
  | 'tamil'
  | 'thai'
  | 'simplified'
  | 'traditional'
  | 'japanese'
  | 'korean'
  | 'arrows'
  | 'symbols'
  | 'math'
  | 'wholeInter'
  | 'emoji'
  | 'newerEmoji';

/** The part of a font that loads as one: a script, or a few hundred ideographs. */
export interface Subset {
  family: FamilyName;
  /** What the layout engine knows it by. */
  name: string;
  /** One font, or the file nearest to each of `FIXED_WEIGHTS`. */
  urls: URL[];
  /** From `packCodePoints`. */
  coverage: string;
  /** The sequences that an emoji font draws as one picture. */
  sequences?: string[];
}

export const FIXED_WEIGHTS = [400, 600, 800];

const RADIX = 36;

/** The gaps between sorted code points; the commonest, a gap of one, is written as nothing. */
export function packCodePoints(codePoints: number[]): string {
  const sorted = codePoints.toSorted((one, other) => one - other);
  const gaps = sorted.map((codePoint, index) => codePoint - (sorted[index - 1] ?? 0));
  return gaps.map((gap) => (gap === 1 ? '' : gap.toString(RADIX))).join();
}

const unpacked = new WeakMap<Subset, Uint32Array>();

/** In ascending order. Sets of them would take some 14 MB. */
function codePointsOf(subset: Subset): Uint32Array {
  let codePoint = 0;
  function next(gap: string): number {
    codePoint += gap === '' ? 1 : Number.parseInt(gap, RADIX);
    return codePoint;
  }
  const codePoints = unpacked.get(subset) ?? Uint32Array.from(subset.coverage.split(','), next);
  unpacked.set(subset, codePoints);
  return codePoints;
}

export function has(subset: Subset, character: string): boolean {
  const codePoints = codePointsOf(subset);
  const wanted = character.codePointAt(0) as number;
  let [low, high] = [0, codePoints.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((codePoints[middle] as number) < wanted) low = middle + 1;
    else high = middle;
  }
  return codePoints[low] === wanted;
}

/** The engine skips a selector for colour that the font does not expect, but supplies none. */
function spells(emoji: string, sequence: string): boolean {
  let at = 0;
  for (const character of emoji) {
    if (sequence.startsWith(character, at)) at += character.length;
    else if (character !== '\ufe0f') return false;
  }
  return at === sequence.length;
}

export function joins({ sequences = [] }: Subset, emoji: string): boolean {
  return sequences.some((sequence) => spells(emoji, sequence));
}

export function rangesOf(subset: Subset): [first: number, last: number][] {
  const ranges: [number, number][] = [];
  for (const codePoint of codePointsOf(subset)) {
    const last = ranges.at(-1);
    if (last?.[1] === codePoint - 1) last[1] = codePoint;
    else ranges.push([codePoint, codePoint]);
  }
  return ranges;
}
