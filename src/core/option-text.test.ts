import { describe, expect, it } from 'vitest';
import { readOptionText, writeOptionText } from './option-text.js';
import { flagOption, numberOption, textOption } from './options.js';
import { paletteDeclarations } from './palette.js';

const { colors, hue, theme } = paletteDeclarations;

describe('readOptionText', () => {
  it.each([
    '#f00,#0f0,#00f',
    'red lime blue',
    ' RED ;  00ff00 ; #00F ;',
    'rgb(255, 0, 0), hsl(120, 100%, 50%), rgb(0 0 255)',
    'rgb (255, 0, 0) lime  rgb( 0,0,255 )',
    `["red", 'lime', "blue"]`,
    'red,\r\n\tlime,\r\n\tblue',
    '\ufeffred,\u00a0lime,\u00a0blue',
  ])('reads the colours %j', (text) => {
    expect(readOptionText(colors, text)).toEqual(['#ff0000', '#00ff00', '#0000ff']);
  });

  it.each(['200 260', '200-260', '200, 260', '[200, 260]', '200–260'])(
    'reads the hues %j',
    (text) => {
      expect(readOptionText(hue, text)).toEqual([200, 260]);
    },
  );

  it('keeps a zero, and ignores case and spaces', () => {
    expect(readOptionText(hue, '0')).toBe(0);
    expect(readOptionText(numberOption(0, 1, 1), ' 0 ')).toBe(0);
    expect(readOptionText(theme, ' Dark ')).toBe('dark');
  });

  it('reads flags, of which an empty one is on', () => {
    const flags = ['', ' TRUE', '1', 'false', '0', 'no', 'constructor'];
    expect(flags.map((text) => readOptionText(flagOption, text))).toEqual([
      true,
      true,
      true,
      false,
      false,
      undefined,
      undefined,
    ]);
  });

  it.each([
    ['list', 'Circle; 1.5 line', ['circle', 1.5, 'line']],
    ['weights', 'pie = 3, Triangle', { pie: 3, triangle: 1 }],
  ])('reads the %s %j, and what it is written as', (type, text, value) => {
    const declaration = { type, allowed: 'anything', read: (given) => given };
    expect(readOptionText(declaration, text)).toEqual(value);
    expect(readOptionText(declaration, writeOptionText(value))).toEqual(value);
  });

  it('leaves the longest text as it is', () => {
    const text = ' A'.repeat(2048);
    expect(readOptionText(textOption(4096), text)).toBe(text);
  });

  it('refuses what is empty, partly wrong or too long', () => {
    expect(readOptionText(numberOption(0, 1), '')).toBeUndefined();
    expect(readOptionText(numberOption(0, 1), '0,5')).toBeUndefined();
    expect(readOptionText(hue, '-20')).toBeUndefined();
    expect(readOptionText(colors, 'red, bleu')).toBeUndefined();
    expect(readOptionText(colors, `red${' '.repeat(3000)}`)).toBeUndefined();
  });
});
