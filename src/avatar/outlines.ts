import type { AvatarShape } from './types.js';

/** Each shape's edge in a box of 100 by 100. Those with corners are plain lists of points. */
export const OUTLINES: Record<AvatarShape, string> = {
  square: 'M0 0 100 0 100 100 0 100Z',
  circle: 'M50 0A50 50 0 0 1 50 100A50 50 0 0 1 50 0Z',
  squircle: 'M50 0C90 0 100 10 100 50S90 100 50 100 0 90 0 50 10 0 50 0Z',
  hexagon: 'M50 0 95 25 95 75 50 100 5 75 5 25Z',
  octagon: 'M29 0 71 0 100 29 100 71 71 100 29 100 0 71 0 29Z',
};

/** Fills the whole box. */
export const cover = (color: string): string => `<path d="${OUTLINES.square}" fill="${color}"/>`;
