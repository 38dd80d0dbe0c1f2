import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fromHex, fromHsl, toHex, toHsl } from './color.js';
import { mixColors } from './mix-colors.js';
import { parseColor } from './parse-color.js';

describe('parseColor', () => {
  it.each([
    ['#F0F', '#ff00ff'],
    ['ff00ff', '#ff00ff'],
    ['  #Ff00fF\n', '#ff00ff'],
    ['#f0f8', '#ff00ff88'],
    ['RebeccaPurple', '#663399'],
    ['transparent', '#00000000'],
    ['rgb(255, 0, 128)', '#ff0080'],
    ['RGB ( 255 0 128 )', '#ff0080'],
    ['rgba(100%,0%,0%,.5)', '#ff000080'],
    ['rgb(300 -4 0 / 100%)', '#ff0000'],
    ['hsl(120, 100%, 25%)', '#008000'],
    ['hsl(0.5turn 100 50)', '#00ffff'],
    ['hsl(-120deg 100% 50%)', '#0000ff'],
    ['hsl(359.5 100% 50%)', '#ff0002'],
    ['oklch(62.8% 0.2577 29.23)', '#ff0000'],
    ['oklch(1 0 none)', '#ffffff'],
    ['hsl(200grad 100% 50%)', '#00ffff'],
    ['hwb(120 20% 40%)', '#339933'],
    ['hwb(0 80% 80%)', '#808080'],
    ['LAB(54.29% 80.8 69.89)', '#ff0000'],
    ['lch(29.57 131.2 301.36deg / 50%)', '#0000ff80'],
    ['oklab(1 0 0 / none)', '#ffffff00'],
    ['color(srgb 1 20% none)', '#ff3300'],
    ['color(display-p3 0 1 0)', '#00ff00'],
    ['color(display-p3-linear 0.216 0.216 0.216)', '#808080'],
    ['color(xyz 0.9505 1 1.089)', '#ffffff'],
  ])('reads %j as %s', (typed, hex) => {
    expect(parseColor(typed)).toBe(hex);
  });

  it.each([
    '',
    '#ff',
    '#ff00f',
    'bluish',
    'constructor',
    'currentcolor',
    'var(--x)',
    'color-mix(in srgb, red, blue)',
    'color()',
    'color(--hsv 0 1 1)',
    'lab(50px 0 0)',
    'lab(50 1e999 0)',
    'lab(50 0 0',
    'rgb(1 2)',
    'rgb(1 2 3 4 5)',
    'rgb(1,,2,3)',
    'rgb(1deg 2 3)',
    'hsl(10% 20% 30%)',
    'red"/><script>',
    0xff00ff,
  ])('refuses %j', (typed) => {
    expect(parseColor(typed)).toBeUndefined();
  });

  it('gives hex or nothing, whatever is in the brackets', () => {
    const part = fc.oneof(fc.double().map(String), fc.string({ maxLength: 4 }));
    const name = fc.constantFrom('rgb', 'hsl', 'oklch', 'hwb', 'lab', 'lch', 'oklab', 'color');
    fc.assert(
      fc.property(name, fc.array(part, { minLength: 3, maxLength: 4 }), (fn, parts) => {
        expect(parseColor(`${fn}(${parts.join(' ')})`) ?? '#000000').toMatch(
          /^#([\da-f]{2}){3,4}$/,
        );
      }),
      { seed: 1, numRuns: 3000 },
    );
  });
});

describe('HSL', () => {
  it('goes there and back without loss', () => {
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 0xffffff }), (value) => {
        const hex = `#${value.toString(16).padStart(6, '0')}`;
        expect(toHex(fromHsl(toHsl(fromHex(hex))))).toBe(hex);
      }),
      { seed: 1, numRuns: 3000 },
    );
  });

  it('mixes the short way round, and takes no colour from transparent', () => {
    expect(toHex(mixColors(fromHex('#ff0000'), fromHex('#0000ff'), 0.5))).toBe('#ff00ff');
    expect(toHex(mixColors(fromHex('#00000000'), fromHex('#00ff00'), 0.5))).toBe('#00ff0080');
  });
});
