import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createAvatar } from '../../avatar/index.js';
import { readOptionText, writeOptionText } from '../../core/option-text.js';
import { checkOptions } from '../../core/options.js';
import { mountedDeclarations, withColorsResolved } from './mounted-options.js';
import { orbsSvg } from './orbs-svg.js';

const check = (options) => checkOptions(mountedDeclarations, options);

const PAGE_COLORS = [
  'var(--Brand)',
  'var(--a, rgb(1, 2, 3))',
  'hsl(var(--primary) / 50%)',
  'color-mix(in oklab, var(--a, red) 80%, light-dark(#fff, rgb(0, 0, 0)))',
  'oklch(from var(--a) calc(l * (1 + 0.2)) c h)',
  'currentColor',
  'AccentColor',
];

describe("a page's colours", () => {
  it('come through an attribute letter for letter', () => {
    const lists = fc.array(fc.constantFrom(...PAGE_COLORS, '#ff0000'), {
      minLength: 1,
      maxLength: 8,
    });
    fc.assert(
      fc.property(lists, fc.constantFrom(',', ', ', ' ', ' ;\n'), (colors, separator) => {
        const text = writeOptionText(colors, separator);
        expect(readOptionText(mountedDeclarations.colors, text)).toEqual(colors);
      }),
      { seed: 1 },
    );
    expect(readOptionText(mountedDeclarations.background, ' var(--Ground) ')).toBe('var(--Ground)');
  });

  it.each(['bleu', 'rgb(1 2)', 'inherit', '--brand', `var(--${'a'.repeat(250)})`])(
    'do not let %j through',
    (color) => {
      expect(() => check({ colors: [color] })).toThrow('colors must be');
      expect(() => check({ background: color })).toThrow('background must be');
    },
  );

  it.each([
    ['var(--a, 222 47% 11%)', '#0f1729'],
    ['var(--a, 59 130 246)', '#3b82f6'],
    ['var(--a, 13, 110, 253)', '#0d6efd'],
    ['var(--a, 62.8% 0.2577 29.23)', '#ff0000'],
    ['var(--a, 0.628 0.2577 29.23)', '#ff0000'],
    ['rgb(var(--a, 0 0 0) / var(--b, 0.2))', '#00000033'],
  ])('fall back from %s to %s', (background, hex) => {
    expect(withColorsResolved(check({ background })).background).toBe(hex);
  });

  it('are left out while they are not known', () => {
    const given = check({ colors: ['var(--a)'], background: 'var(--b)' });
    expect(withColorsResolved(given)).toStrictEqual(check({}));
  });

  it.each(PAGE_COLORS)('are refused without a page, with the reason: %s', (color) => {
    const reason = 'need a background in a page';
    expect(() => orbsSvg({ colors: [color] })).toThrow(reason);
    expect(() => orbsSvg({ background: color })).toThrow(reason);
    expect(() => createAvatar('a', { colors: [color] })).toThrow(reason);
  });
});
