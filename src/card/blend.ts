import { fromHex, toHex } from '../core/color.js';
import { lerp } from '../core/math.js';

/** The opaque colour that lies this share of the way from one to the other. */
export function blend(from: string, to: string, share: number): string {
  const [start, end] = [fromHex(from), fromHex(to)];
  const between = (channel: 0 | 1 | 2): number => lerp(start[channel], end[channel], share);
  return toHex([between(0), between(1), between(2), 1]);
}
