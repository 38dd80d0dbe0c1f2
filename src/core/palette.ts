import { fromHex, fromHsl, type Rgba, toHex, toHsl } from './color.js';
import { colorsOption } from './css-color-options.js';
import { type CssValue, type CssValues, toCustomProperties } from './css-value.js';
import { DEFAULT_HUES, type HueRange, seedHue } from './hue.js';
import { wrapHue } from './math.js';
import { fromOklch, type Oklch, toOklch } from './oklch.js';
import {
  checkOption,
  checkOptions,
  choiceOption,
  type Declarations,
  type Described,
  type Description,
  seedOption,
} from './options.js';
import { ORB_LIGHTNESS, ORB_SATURATION, pageColors } from './page-colors.js';
import { hueOption } from './palette-options.js';
import { groundOf, type Ramp, rampOfHue, rampThrough } from './ramp.js';
import { randomSeed, type Seed } from './random.js';

export type Theme = 'light' | 'dark' | 'auto';

export interface PaletteOptions {
  /** Text of up to 1,024 characters, or a number. Default: a random one. */
  seed?: Seed;
  /** A hue from 0 to 360, or a range for the seed to draw one from. Default `[220, 359]`. */
  hue?: number | HueRange;
  /** 1 to 8 CSS colours, in place of the generated three. A background in a page takes `var()` too. */
  colors?: readonly string[];
  /** `'auto'` follows a background's page, or else the system, or else is light. Default `'light'`. */
  theme?: Theme;
}

type CheckedPaletteOptions = PaletteOptions & Required<Pick<PaletteOptions, 'hue' | 'theme'>>;

export const DARK_SCHEME = '(prefers-color-scheme: dark)';

const HUE_STEPS = [0, 30, 60];

/** Below this saturation a colour is a grey, and does not lead the page's colours. */
const GREY_SATURATION = 15;

export const paletteDeclarations: Declarations<CheckedPaletteOptions, Description> = {
  seed: seedOption,
  hue: { ...hueOption, default: DEFAULT_HUES },
  colors: colorsOption,
  theme: {
    ...choiceOption('light', 'dark', 'auto'),
    label: 'Theme',
    help: 'light or dark page colours',
    group: 'Colour',
    choiceLabels: { auto: 'System' },
  },
};

export const cssPrefixOption: Described<string> = {
  type: 'text',
  label: 'CSS prefix',
  help: 'starts the name of each CSS property',
  allowed: 'up to 64 letters, digits, - or _, without the leading --',
  default: '',
  read: (value) =>
    typeof value === 'string' && /^(?!-)[\w-]{0,64}$/.test(value) ? value : undefined,
};

const TEXT_GRADIENT_DEGREES = 100;

const hueValue = (degrees: number): CssValue => ({ kind: 'hue', degrees });
const colorValue = (hex: string): CssValue => ({ kind: 'color', color: fromHex(hex) });

const hexOf = (color: Oklch): string => toHex(fromOklch(color));

interface Values {
  css: CssValues;
  ramp: Ramp;
  ground: Rgba;
  text: Rgba;
}

/** Kept beside the class, whose members are all public for good. */
const values = new WeakMap<ColorPalette, Values>();

/** A palette's CSS properties, its ramp, the ramp's ground and its text colour, as values to work with. */
export function valuesOf(palette: ColorPalette): Values {
  return values.get(palette) as Values;
}

/** The orbs' colours and the page colours that go with them. All colours are hex. */
export class ColorPalette {
  /** The seed's hue, or that of the first of the given colours that is not a grey. */
  readonly hue: number;
  /** The orbs' colours. */
  readonly colors: readonly string[];
  /** Five colours from dark to light, in which every look but `orbs` is drawn. */
  readonly ramp: readonly string[];
  readonly theme: 'light' | 'dark';
  /** The page's gradient, top and bottom. */
  readonly background: readonly [top: string, bottom: string];

  constructor(options: PaletteOptions = {}) {
    const { seed = randomSeed(), hue, colors, theme } = checkOptions(paletteDeclarations, options);
    const isDark =
      theme === 'auto' ? !!globalThis.matchMedia?.(DARK_SCHEME).matches : theme === 'dark';

    const drawnHue = seedHue(seed, hue);
    const hsls = colors
      ? colors.map((color) => toHsl(fromHex(color)))
      : HUE_STEPS.map((step) => [wrapHue(drawnHue + step), ORB_SATURATION, ORB_LIGHTNESS] as const);
    // With fewer than three colours, the last one stands in for the rest.
    const nth = <Item>(items: readonly Item[], index: number): Item =>
      (items[index] ?? items.at(-1)) as Item;
    const hueOf = (index: number): number => wrapHue(Math.round(nth(hsls, index)[0]));
    const leader = Math.max(
      hsls.findIndex(([, saturation]) => saturation > GREY_SATURATION),
      0,
    );

    this.hue = colors ? hueOf(leader) : drawnHue;
    this.colors = Object.freeze(colors ?? hsls.map((hsl) => toHex(fromHsl(hsl))));
    this.theme = isDark ? 'dark' : 'light';

    const page = pageColors(this.hue, nth(hsls, leader)[1], this.colors, isDark);
    const accents = HUE_STEPS.map((_, index) => nth(page.accents, index));
    this.background = [page.top, page.bottom];
    const ramp = colors ? rampThrough(colors.map(fromHex).map(toOklch)) : rampOfHue(drawnHue);
    this.ramp = Object.freeze(ramp.colors.map(hexOf));

    const text = isDark ? page.light : page.dark;
    const css: CssValues = {
      hue: hueValue(this.hue),
      'hue-complimentary1': hueValue(hueOf(1)),
      'hue-complimentary2': hueValue(hueOf(2)),
      base: colorValue(nth(this.colors, 0)),
      complimentary1: colorValue(nth(this.colors, 1)),
      complimentary2: colorValue(nth(this.colors, 2)),
      'dark-color': colorValue(page.dark),
      'light-color': colorValue(page.light),
      'bg-gradient': { kind: 'gradient', stops: this.background.map(fromHex) },
      'text-color': colorValue(text),
      'text-gradient': {
        kind: 'gradient',
        stops: accents.map(fromHex),
        degrees: TEXT_GRADIENT_DEGREES,
      },
      'glass-color': colorValue(page.glass),
      ...Object.fromEntries(this.ramp.map((hex, index) => [`ramp-${index + 1}`, colorValue(hex)])),
    };
    const ground = fromHex(hexOf(groundOf(ramp, isDark)));
    values.set(this, { css, ramp, ground, text: fromHex(text) });
  }

  /** The CSS custom properties by name. The prefix `'orb-'` turns `--hue` into `--orb-hue`. */
  customProperties(prefix = ''): Record<string, string> {
    checkOption('prefix', cssPrefixOption, prefix);
    return Object.fromEntries(toCustomProperties(valuesOf(this).css, prefix));
  }

  /** Writes the CSS custom properties on an element. */
  setCustomProperties(target: ElementCSSInlineStyle, prefix = ''): void {
    for (const [name, value] of Object.entries(this.customProperties(prefix))) {
      target.style.setProperty(name, value);
    }
  }
}
