import { describe, expect, it } from 'vitest';
import { checkOptions, numberOption, textOption } from './options.js';
import { ColorPalette, paletteDeclarations } from './palette.js';

const declarations = { size: numberOption(0, 9, 3), note: textOption(4) };

describe('checkOptions', () => {
  it('fills in defaults, and leaves out what has none', () => {
    expect(checkOptions(declarations, { size: null, note: undefined })).toStrictEqual({ size: 3 });
  });

  it('ignores an unknown option only if it has no value', () => {
    expect(checkOptions(declarations, { a: undefined, b: null })).toStrictEqual({ size: 3 });
    for (const value of [0, false, '']) {
      expect(() => checkOptions(declarations, { a: value })).toThrow(
        'an option name must be one of "size", "note", not "a"',
      );
    }
  });

  it('reads inherited values', () => {
    expect(checkOptions(declarations, Object.create({ size: 5 }))).toStrictEqual({ size: 5 });
  });

  it('refuses to go without a required option', () => {
    const required = { note: { ...textOption(4), isRequired: true } };
    expect(() => checkOptions(required, {})).toThrow('note must be up to 4 characters, not ""');
  });
});

describe('a hue', () => {
  it('may be a list of one', () => {
    expect(new ColorPalette({ hue: [200] }).colors).toEqual(new ColorPalette({ hue: 200 }).colors);
  });

  it.each([[[]], [[1, 2, 3]], [[361]], [new Array(2)], [['1']]])('may not be %j', (hue) => {
    expect(paletteDeclarations.hue.read(hue)).toBeUndefined();
  });
});
