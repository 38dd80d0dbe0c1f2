import type { Direction } from '../core/direction.js';
import { randomStream } from '../core/random.js';
import type { CardAlign } from './options.js';

export type FixedAlign = Exclude<CardAlign, 'auto'>;

/** How much of the spare room lies left of the text, and above it: 0, 0.5 or 1. */
export interface Anchor {
  x: number;
  y: number;
}

export const ALIGNMENTS: FixedAlign[] = ['start', 'center', 'end'];

export function resolveAlign(axis: 'x' | 'y', align: CardAlign, seed: string): FixedAlign {
  if (align !== 'auto') return align;
  const share = randomStream(seed, `card align ${axis}`)();
  return ALIGNMENTS[Math.floor(share * ALIGNMENTS.length)] as FixedAlign;
}

export function anchorOf(alignX: FixedAlign, alignY: FixedAlign, direction: Direction): Anchor {
  const x = ALIGNMENTS.indexOf(alignX) / 2;
  return { x: direction === 'rtl' ? 1 - x : x, y: ALIGNMENTS.indexOf(alignY) / 2 };
}
