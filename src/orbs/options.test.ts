import { describe, expect, it } from 'vitest';
import { checkOptions } from '../core/options.js';
import { orbsDeclarations } from './options.js';
import { presets } from './presets.js';

const check = (options) => checkOptions(orbsDeclarations, options);

describe('the options', () => {
  it('have their documented defaults', () => {
    expect(check({ count: undefined, loop: null })).toEqual({
      hue: [220, 359],
      look: 'orbs',
      finish: 'none',
      finishScale: 1,
      count: 10,
      size: 1,
      blur: 1,
      speed: 1,
      opacity: 0.825,
      layout: 'corner',
      theme: 'light',
      background: 'none',
      grain: 0,
      pointer: 0,
      scrollSpeed: 0,
      maxFps: 60,
      cssPrefix: '',
    });
  });

  it('keep a zero', () => {
    const zeros = { hue: 0, blur: 0, speed: 0, opacity: 0 };
    expect(check({ ...zeros, seed: 0 })).toMatchObject({ ...zeros, seed: '0' });
  });

  it.each([
    [{ count: 65 }, 'count must be a whole number from 1 to 64, not 65'],
    [{ count: 1.5 }, 'count must be a whole number from 1 to 64, not 1.5'],
    [{ size: '2' }, 'size must be a number from 0.1 to 4, not "2"'],
    [{ blur: Number.NaN }, 'blur must be a number from 0 to 4, not NaN'],
    [{ layout: 'left' }, 'layout must be one of "corner", "center", "fill", not "left"'],
    [{ colors: ['red', 'bleu'] }, /colors must be a list of 1 to 8 .*, not \["red", "bleu"\]/],
    [{ colors: [] }, /colors must be/],
    [{ colors: new Array(3) }, /colors must be/],
    [{ hue: [1, 2, 3] }, /hue must be .*, not \[1, 2, 3\]/],
    [{ background: 'url(x)' }, /background must be .* CSS colour .*, not "url\(x\)"/],
    [{ seed: 'x'.repeat(1025) }, /seed must be .* 1024 characters, not "x{80}"$/],
    [{ seed: Object.create(null) }, /seed must be/],
    [{ cssPrefix: 'a;b' }, /cssPrefix must be/],
    [{ cssPrefix: '--orb-' }, /cssPrefix must be .* without the leading --/],
    [{ colors: [...new Array(7).fill('oklch(70% 0.1 200deg)'), 'Hot Pink'] }, /"Hot Pink"/],
    [() => {}, 'options must be an object'],
    [{ avoid: 7 }, /avoid must be a selector or up to 32 elements, not 7/],
    [{ colour: 'red' }, /option name must be one of .*"colors".*, not "colour"/],
    [null, 'options must be an object, not null'],
  ])('name what is wrong with %o', (options, message) => {
    expect(() => check(options)).toThrow(message);
  });

  it('accept every preset', () => {
    expect(Object.values(presets).map(check)).toHaveLength(33);
  });
});
