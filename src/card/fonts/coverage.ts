export type FamilyName =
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
  | 'emoji';

/** The part of a font that loads as one: a script, or a few hundred ideographs. */
export interface Subset {
  family: FamilyName;
  /** What the layout engine knows it by. */
  name: string;
  /** One variable font, or one file for each of `FIXED_WEIGHTS`. */
  urls: URL[];
  /** From `packCodePoints`. */
  coverage: string;
}

export const FIXED_WEIGHTS = [400, 600, 800];

const RADIX = 36;

/** The gaps between sorted code points; the commonest, a gap of one, is written as nothing. */
export function packCodePoints(codePoints: number[]): string {
  const sorted = codePoints.toSorted((one, other) => one - other);
  const gaps = sorted.map((codePoint, index) => codePoint - (sorted[index - 1] ?? 0));
  return gaps.map((gap) => (gap === 1 ? '' : gap.toString(RADIX))).join();
}

const unpacked = new WeakMap<Subset, Set<number>>();

/** In ascending order. */
export function codePointsOf(subset: Subset): Set<number> {
  let codePoints = unpacked.get(subset);
  if (codePoints) return codePoints;
  codePoints = new Set();
  let codePoint = 0;
  for (const gap of subset.coverage.split(',')) {
    codePoint += gap === '' ? 1 : Number.parseInt(gap, RADIX);
    codePoints.add(codePoint);
  }
  unpacked.set(subset, codePoints);
  return codePoints;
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
