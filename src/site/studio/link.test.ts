import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { paletteDeclarations } from '../../core/palette.js';
import { backgroundEditor } from './background/editor.js';
import { readLink, writeLink } from './link.js';

const parameters = {
  ...paletteDeclarations,
  ...backgroundEditor.settings,
  ...backgroundEditor.view,
};

// People have stored links of this form. Add cases; never change one.
const STORED_LINK =
  '?seed=caf%C3%A9+%26+co&hue=12.5&colors=ff0080,00ffaa80&theme=dark&count=7&size=1.5&blur=0&speed=2' +
  '&opacity=0.5&layout=fill&background=101020&grain=0.25&loop=12&pointer=-0.5&avoid=text&max-fps=30' +
  '&frame=phone&time=0';
const STORED_VALUES = {
  seed: 'café & co',
  hue: 12.5,
  colors: ['#ff0080', '#00ffaa80'],
  theme: 'dark',
  count: 7,
  size: 1.5,
  blur: 0,
  speed: 2,
  opacity: 0.5,
  layout: 'fill',
  background: '#101020',
  grain: 0.25,
  loop: 12,
  pointer: -0.5,
  avoid: 'text',
  maxFps: 30,
  frame: 'phone',
  time: 0,
};

describe('studio links', () => {
  it('keep their stored form', () => {
    expect(readLink(STORED_LINK, parameters)).toEqual({ values: STORED_VALUES, problems: [] });
    expect(writeLink(STORED_VALUES, parameters)).toBe(STORED_LINK);
  });

  it('leave defaults out', () => {
    const values = { seed: 'a', count: 10, theme: 'light', avoid: 'none', frame: 'desktop' };
    expect(writeLink(values, parameters)).toBe('?seed=a');
  });

  it('carry any seed and number unchanged', () => {
    const values = fc.record({
      seed: fc.string({ unit: 'grapheme' }).map((text) => `%2C,#&${text}`.normalize()),
      grain: fc.double({ min: 1e-9, max: 1, noNaN: true }),
      hue: fc.integer({ min: 0, max: 3600 }).map((tenths) => tenths / 10),
    });
    fc.assert(
      fc.property(values, (given) => {
        expect(readLink(writeLink(given, parameters), parameters).values).toEqual(given);
      }),
      { seed: 1 },
    );
  });

  it('lose only the parameters that are damaged, and name each', () => {
    const link = '?seed=a%00b&count=99&size=2&colors=red,bleu&constructor=1&Blur=0.5';
    const { values, problems } = readLink(link, parameters);
    expect(values).toEqual({ size: 2, blur: 0.5 });
    expect(problems.map((problem) => problem.match(/“(.*?)”/)[1])).toEqual([
      'seed',
      'count',
      'colors',
      'constructor',
    ]);
  });
});
