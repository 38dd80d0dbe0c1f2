import type { HueRange } from '../core/hue.js';
import {
  choiceOption,
  colorOption,
  type Declaration,
  type Declarations,
  numberOption,
  wholeOption,
} from '../core/options.js';
import {
  cssPrefixOption,
  type PaletteOptions,
  paletteDeclarations,
  type Theme,
} from '../core/palette.js';

export type Layout = 'corner' | 'center' | 'fill';

/** The options that decide the picture. */
export interface LookOptions extends PaletteOptions {
  /** How many orbs, 1 to 64. Default 10. */
  count?: number;
  /** The orbs' size as a multiple of the usual, 0.1 to 4. Default 1. */
  size?: number;
  /** The blur as a multiple of the usual, 0 to 4. Default 1. */
  blur?: number;
  /** The speed as a multiple of the usual, 0 to 10; 0 is a still. Default 1. */
  speed?: number;
  /** Each orb's opacity, 0 to 1. Default 0.825. */
  opacity?: number;
  /** Where the orbs gather. Default `'corner'`. */
  layout?: Layout;
  /** `'none'` (transparent), `'gradient'` (the palette's) or a CSS colour. Default `'none'`. */
  background?: string;
  /** Film grain, 0 to 1. Default 0. */
  grain?: number;
  /** Seconds after which the motion repeats without a seam, 1 to 3600. Default: it never does. */
  loop?: number;
}

export interface OrbsOptions extends LookOptions {
  /** From -1, fleeing the pointer, to 1, following it. Default 0. */
  pointer?: number;
  /** A selector, or up to 32 elements, that the orbs keep clear of. */
  avoid?: string | Element | Iterable<Element>;
  /** The most frames drawn in a second, 1 to 240. Default 60. */
  maxFps?: number;
  /** The element, or a selector for it, that gets the palette's CSS properties. Default: none. */
  cssTarget?: string | Element;
  /** Goes before each property's name: `'orb-'` turns `--hue` into `--orb-hue`. Default `''`. */
  cssPrefix?: string;
}

/** Look options with their defaults filled in. */
export interface CheckedLook extends Required<Omit<LookOptions, 'seed' | 'colors' | 'loop'>> {
  seed: string;
  hue: number | HueRange;
  colors?: readonly string[];
  theme: Theme;
  loop?: number;
}

export interface CheckedOptions extends CheckedLook {
  pointer: number;
  avoid?: string | Element[];
  maxFps: number;
  cssTarget?: string | Element;
  cssPrefix: string;
}

/** Plain JSON that rebuilds a picture. Options that were given as elements are left out. */
export interface ResolvedOptions extends CheckedOptions {
  hue: number;
  avoid?: string;
  cssTarget?: string;
}

export const MAX_ORBS = 64;
export const MAX_AVOIDED = 32;
const MAX_SELECTOR_LENGTH = 1024;

/** The longest time, either side of zero: about three years. */
const MAX_SECONDS = 1e8;
export const timeOption: Declaration<number> = numberOption(-MAX_SECONDS, MAX_SECONDS, 0);

/** Not `instanceof`: an element in an iframe belongs to another window. */
function isElement(value: unknown): value is Element {
  const elementNode = 1;
  return (value as Node | undefined)?.nodeType === elementNode;
}

function isSelector(value: unknown): value is string {
  if (typeof value !== 'string' || value.length > MAX_SELECTOR_LENGTH) return false;
  try {
    globalThis.document?.createDocumentFragment().querySelector(value);
    return true;
  } catch {
    return false;
  }
}

export const elementOption: Declaration<string | Element> = {
  type: 'elements',
  allowed: 'an element or a selector',
  read: (value) => (isSelector(value) || isElement(value) ? value : undefined),
};

export const lookDeclarations: Declarations<CheckedLook> = {
  ...(paletteDeclarations as Declarations<Pick<CheckedLook, keyof PaletteOptions>>),
  count: wholeOption(1, MAX_ORBS, 10),
  size: numberOption(0.1, 4, 1),
  blur: numberOption(0, 4, 1),
  speed: numberOption(0, 10, 1),
  opacity: numberOption(0, 1, 0.825),
  layout: choiceOption('corner', 'center', 'fill'),
  background: colorOption('none', 'gradient'),
  grain: numberOption(0, 1, 0),
  loop: numberOption(1, 3600),
};

export const orbsDeclarations: Declarations<CheckedOptions> = {
  ...lookDeclarations,
  pointer: numberOption(-1, 1, 0),
  avoid: {
    type: 'elements',
    allowed: `a selector or up to ${MAX_AVOIDED} elements`,
    read(value) {
      if (isSelector(value)) return value;
      if (isElement(value)) return [value];
      if (!(Symbol.iterator in Object(value))) return;
      const items = [...(value as Iterable<unknown>)];
      return items.length <= MAX_AVOIDED && items.every(isElement) ? items : undefined;
    },
  },
  maxFps: numberOption(1, 240, 60),
  cssTarget: elementOption,
  cssPrefix: cssPrefixOption,
};
