import { FULL_TURN, hueTurn, wrapHue } from './math.js';
import { randomStream, type Seed } from './random.js';

/** From one hue up to another, in degrees. `[330, 30]` passes through red. */
export type HueRange = readonly [from: number, to: number];

export const DEFAULT_HUES: HueRange = [220, 359];
export const ANY_HUE: HueRange = [0, 359];

/** A smaller change of hue is easy to miss. */
const NOTICEABLE_TURN = 20;

function huesIn([from, to]: HueRange): number[] {
  const span = to < from ? to + FULL_TURN - from : to - from;
  const length = Math.min(Math.floor(span) + 1, FULL_TURN);
  return Array.from({ length }, (_, step) => wrapHue(from + step));
}

function pick(hues: number[], share: number): number {
  return hues[Math.floor(share * hues.length)] as number;
}

export function seedHue(seed: Seed, hue: number | HueRange): number {
  return typeof hue === 'number' ? wrapHue(hue) : pick(huesIn(hue), randomStream(seed, 'hue')());
}

/** A random hue of the range, clearly unlike `current`, or as unlike it as the range allows. */
export function anotherHue(current: number, range: HueRange): number {
  const hues = huesIn(range);
  const distance = (hue: number): number => Math.abs(hueTurn(current, hue));
  const needed = Math.min(NOTICEABLE_TURN, Math.max(...hues.map(distance)));
  return pick(
    hues.filter((hue) => distance(hue) >= needed),
    Math.random(),
  );
}
