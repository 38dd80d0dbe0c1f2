import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { blend, bytesOf, worstContrast } from '../../e2e/support/wcag.js';
import { ColorPalette } from './palette.js';

const THEMES = ['light', 'dark'] as const;
const SHARES = [0, 0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875, 1];
const stopsOf = (value) => value.match(/#\w+/g).map(bytesOf);

function contrastsOf(palette) {
  const css = palette.customProperties();
  const page = stopsOf(css['--bg-gradient']);
  // Stacked orbs are as good as opaque, and any two colours can blend.
  const behind = [...page, ...palette.colors.map(bytesOf)];
  const blends = behind.flatMap((one) =>
    behind.flatMap((other) => SHARES.map((share) => blend(one, other, share))),
  );
  const panes = blends.map((color) => blend(color, bytesOf(css['--glass-color'])));
  const stops = stopsOf(css['--text-gradient']);
  const word = stops
    .slice(1)
    .flatMap((stop, index) => SHARES.map((share) => blend(stops[index], stop, share)));
  const text = stopsOf(css['--text-color']);
  return {
    text: Math.min(
      worstContrast(text, [...panes, ...page]),
      worstContrast(stopsOf(css['--light-color']), stopsOf(css['--dark-color'])),
    ),
    word: worstContrast(word, panes),
    stops,
  };
}

describe('ColorPalette', () => {
  it('makes the reference colours', () => {
    expect(new ColorPalette({ hue: 240 }).customProperties()).toMatchObject({
      '--hue': '240',
      '--hue-complimentary1': '270',
      '--hue-complimentary2': '300',
      '--base': '#0606f9',
      '--complimentary1': '#8006f9',
      '--complimentary2': '#f906f9',
      '--dark-color': '#00002e',
      '--light-color': '#f5f5ff',
      '--bg-gradient': 'linear-gradient(#fafaff, #afaffd)',
    });
  });

  it('has colours for hues between 359 and 360', () => {
    expect(new ColorPalette({ hue: 359.5 }).colors[0]).toBe('#f90608');
  });

  it('takes the page from the first brand colour that is not a grey', () => {
    const palette = new ColorPalette({ colors: ['#111', 'teal'] });
    expect(palette.hue).toBe(180);
    expect(palette.customProperties('a-')).toMatchObject({
      '--a-base': '#111111',
      '--a-complimentary2': '#008080',
    });
    expect(new ColorPalette({ colors: ['gray'] }).background).toEqual(['#fcfcfc', '#d6d6d6']);
  });

  it.each(THEMES)('meets WCAG AA in vivid colours, for all 360 hues in the %s theme', (theme) => {
    for (let hue = 0; hue < 360; hue++) {
      const { text, word, stops } = contrastsOf(new ColorPalette({ hue, theme }));
      expect(text, `text at ${hue}`).toBeGreaterThanOrEqual(4.5);
      expect(word, `gradient word at ${hue}`).toBeGreaterThanOrEqual(3);
      for (const [red, green, blue] of stops) {
        const chroma = Math.max(red, green, blue) - Math.min(red, green, blue);
        expect(chroma, `chroma at ${hue}`).toBeGreaterThan(85);
      }
    }
  });

  it('meets WCAG AA for any brand colours', () => {
    const channel = fc.oneof(fc.constantFrom(0, 255), fc.integer({ min: 0, max: 255 }));
    const color = fc.tuple(channel, channel, channel).map((rgb) => `rgb(${rgb})`);
    const brand = fc.array(color, { minLength: 1, maxLength: 8 });
    fc.assert(
      fc.property(brand, fc.constantFrom(...THEMES), (colors, theme) => {
        const { text, word } = contrastsOf(new ColorPalette({ colors, theme }));
        expect(text).toBeGreaterThanOrEqual(4.5);
        expect(word).toBeGreaterThanOrEqual(3);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});
