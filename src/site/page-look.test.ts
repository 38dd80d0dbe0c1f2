import { ColorPalette } from 'orbfield';
import { expect, test } from 'vitest';
import { pageLook } from './page-look.js';

const HUES = Array.from({ length: 361 }, (_, hue) => hue);

/** Brown and olive are the darkened colours that have clearly more green than blue, and some red. */
function darkensToMud(hex) {
  const [red, green, blue] = hex.match(/\w\w/g).map((pair) => Number.parseInt(pair, 16));
  return red > green / 2 && green - blue > red / 5;
}

function paletteOf(choice, theme) {
  const { hue, colors } = pageLook({ seed: 'a', look: 'orbs', ...choice }, theme);
  return new ColorPalette({ hue, colors, theme });
}

test('no hue gives the dark page an orb or a ground that darkens to mud', () => {
  expect(new ColorPalette({ hue: 345 }).colors.some(darkensToMud)).toBe(true);
  const muddy = HUES.filter((hue) => {
    const { colors, background } = paletteOf({ hue }, 'dark');
    return [...colors, ...background].some(darkensToMud);
  });
  expect(muddy).toEqual([]);
});

test('the light theme, clean hues and the other looks keep the palette of their hue', () => {
  for (const hue of HUES) {
    const { colors } = new ColorPalette({ hue });
    expect(paletteOf({ hue }, 'light').colors).toEqual(colors);
    expect(paletteOf({ hue, look: 'silk' }, 'dark').colors).toEqual(colors);
    if (hue >= 140 && hue <= 310) expect(paletteOf({ hue }, 'dark').colors).toEqual(colors);
  }
});
