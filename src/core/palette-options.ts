// The options that choose the colours of a background, a card or an avatar.
import type { HueRange } from './hue.js';
import { FULL_TURN } from './math.js';
import { type Described, isBetween, isListOf } from './options.js';

const MAX_COLORS = 8;

const isHue = (value: unknown): value is number => isBetween(value, 0, FULL_TURN);

export const hueOption: Described<number | HueRange> = {
  type: 'hue',
  label: 'Hue',
  help: 'in degrees, or a range such as 160-220',
  group: 'Colour',
  allowed: 'a number from 0 to 360 or a pair of them',
  read(value) {
    if (isHue(value)) return value;
    if (!isListOf(value, 2, isHue)) return;
    const [from, to = from] = value as [number, number?];
    return [from, to];
  },
};

/** @param kinds Names the colours that `readColor` takes. */
export function colorListOption(
  readColor: (value: unknown) => string | undefined,
  kinds: string,
): Described<readonly string[]> {
  return {
    type: 'colors',
    label: 'My colours',
    help: `1 to ${MAX_COLORS} colours, such as "#5b21f5, gold"`,
    group: 'Colour',
    allowed: `a list of 1 to ${MAX_COLORS} ${kinds}`,
    max: MAX_COLORS,
    read(value) {
      if (!Array.isArray(value) || !isBetween(value.length, 1, MAX_COLORS)) return;
      const colors = Array.from(value, readColor);
      return colors.every((color) => color !== undefined) ? colors : undefined;
    },
  };
}
