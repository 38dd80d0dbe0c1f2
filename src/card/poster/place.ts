import type { FixedAlign } from '../align.js';
import type { CardOptions } from '../options.js';

/** Where a poster's title stands. The seed has no say, so that a site's posters are a series. */
export function posterAlignment({
  alignX = 'auto',
  alignY = 'auto',
}: Pick<CardOptions, 'alignX' | 'alignY'>): { alignX: FixedAlign; alignY: FixedAlign } {
  return {
    alignX: alignX === 'auto' ? 'start' : alignX,
    alignY: alignY === 'auto' ? 'end' : alignY,
  };
}
