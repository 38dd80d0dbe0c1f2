import { colorOption } from '../core/css-color-options.js';
import { clamp } from '../core/math.js';
import {
  choiceOption,
  type Declaration,
  type Declarations,
  type Described,
  type Description,
  numberOption,
  wholeOption,
} from '../core/options.js';
import { cssPrefixOption, type PaletteOptions, paletteDeclarations } from '../core/palette.js';
import { FINISH_NAMES, type FinishName } from './finishes/library.js';
import { LOOK_NAMES, type LookName } from './looks/library.js';
import {
  type Layout,
  MAX_ORBS,
  type Settings,
  USUAL_COUNT,
  USUAL_OPACITY,
} from './scene/settings.js';

/** The options that decide the picture. */
export interface LookOptions extends PaletteOptions {
  /** What is drawn. Default `'orbs'`. */
  look?: LookName;
  /** A pattern that the look is seen through. Default `'none'`. */
  finish?: FinishName;
  /** The pattern's size as a multiple of the usual, 0.25 to 4. Default 1. */
  finishScale?: number;
  /** Degrees clockwise, -360 to 360: the direction of a look that has one. Default: by seed. */
  angle?: number;
  /** How many orbs or other forms, 1 to 64. Default 10. */
  count?: number;
  /** The forms' size as a multiple of the usual, 0.1 to 4. Default 1. */
  size?: number;
  /** The blur as a multiple of the usual, 0 to 4. Default 1. */
  blur?: number;
  /** The speed as a multiple of the usual, 0 to 10; 0 is a still. Default 1. */
  speed?: number;
  /** Each orb's opacity, 0 to 1; other looks fade below the default. Default 0.825. */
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
  /** An image, video or canvas, or a selector for one, whose colours are followed. Default: none. */
  colorsFrom?: string | Element;
  /** From -1, fleeing the pointer, to 1, following it. Default 0. */
  pointer?: number;
  /** The seconds of motion that one screen of scrolling adds, -60 to 60. Default 0. */
  scrollSpeed?: number;
  /** A selector, or up to 32 elements, whose text is kept readable. */
  avoid?: string | Element | Iterable<Element>;
  /** The most frames drawn in a second, 1 to 240. Default 60. */
  maxFps?: number;
  /** The element, or a selector for it, that gets the palette's CSS properties. Default: none. */
  cssTarget?: string | Element;
  /** Goes before each property's name: `'orb-'` turns `--hue` into `--orb-hue`. Default `''`. */
  cssPrefix?: string;
}

/** Look options with their defaults filled in. */
export interface CheckedLook extends Omit<Settings, 'avoid'> {
  look: LookName;
  finish: FinishName;
}

export interface CheckedOptions extends CheckedLook {
  colorsFrom?: string | Element;
  pointer: number;
  scrollSpeed: number;
  avoid?: string | Element[];
  maxFps: number;
  cssTarget?: string | Element;
  cssPrefix: string;
}

/** Plain JSON that rebuilds a picture. Options that were given as elements are left out. */
export interface ResolvedOptions extends CheckedOptions {
  hue: number;
  colorsFrom?: string;
  avoid?: string;
  cssTarget?: string;
}

export const MAX_AVOIDED = 32;
const MAX_SELECTOR_LENGTH = 1024;

/** The longest time, either side of zero: about three years. */
const MAX_SECONDS = 1e8;
export const timeOption: Described<number> = {
  ...numberOption(-MAX_SECONDS, MAX_SECONDS, 0),
  label: 'Time',
  help: 'the moment, in seconds',
};

/** A meter may overshoot in any frame, so a number outside the range is clamped and not refused. */
export const energyOption: Declaration<number> = {
  type: 'number',
  allowed: 'a number from 0 to 1',
  read: (value) =>
    typeof value === 'number' && !Number.isNaN(value) ? clamp(value, 0, 1) : undefined,
};

export const USUAL_LOOP_SECONDS = 10;

/** What `background` takes besides a colour. */
export const BACKDROPS: readonly string[] = ['none', 'gradient'];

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

/** Each is also an attribute, a flag, a parameter of the service and a control in the studio. */
export const lookDeclarations: Declarations<CheckedLook, Description> = {
  ...(paletteDeclarations as Declarations<Pick<CheckedLook, keyof PaletteOptions>, Description>),
  look: { ...choiceOption(...LOOK_NAMES), label: 'Look', help: 'what is drawn', group: 'Forms' },
  finish: {
    ...choiceOption(...FINISH_NAMES),
    label: 'Finish',
    help: 'a pattern that the look is seen through',
    group: 'Forms',
  },
  finishScale: {
    ...numberOption(0.25, 4, 1),
    label: 'Pattern size',
    help: "times the usual size of the finish's pattern",
    group: 'Forms',
    control: { step: 0.05 },
  },
  angle: {
    ...numberOption(-360, 360),
    label: 'Angle',
    help: 'degrees clockwise; by seed unless given',
    group: 'Forms',
    control: { step: 1, start: 0 },
  },
  count: {
    ...wholeOption(1, MAX_ORBS, USUAL_COUNT),
    label: 'Count',
    help: 'how many forms',
    group: 'Forms',
  },
  size: { ...numberOption(0.1, 4, 1), label: 'Size', help: 'times the usual size', group: 'Forms' },
  blur: { ...numberOption(0, 4, 1), label: 'Blur', help: 'times the usual blur', group: 'Forms' },
  speed: {
    ...numberOption(0, 10, 1),
    label: 'Speed',
    help: 'times the usual speed',
    group: 'Motion',
    control: { step: 0.05 },
  },
  opacity: {
    ...numberOption(0, 1, USUAL_OPACITY),
    label: 'Opacity',
    help: 'of the forms',
    group: 'Forms',
  },
  layout: {
    ...choiceOption('corner', 'center', 'fill'),
    label: 'Layout',
    help: 'where the orbs gather',
    group: 'Forms',
    choiceLabels: { center: 'Centre' },
  },
  background: {
    ...colorOption(BACKDROPS),
    label: 'Backdrop',
    help: 'behind the picture; none is transparent',
    group: 'Colour',
  },
  grain: { ...numberOption(0, 1, 0), label: 'Grain', help: 'film grain', group: 'Forms' },
  loop: {
    ...numberOption(1, 3600),
    label: 'Seconds',
    help: 'seconds until the motion repeats',
    group: 'Motion',
    control: { max: 60, step: 1, switchLabel: 'Loop without a seam', start: USUAL_LOOP_SECONDS },
  },
};

export const orbsDeclarations: Declarations<CheckedOptions, Description> = {
  ...lookDeclarations,
  pointer: {
    ...numberOption(-1, 1, 0),
    label: 'Flee/follow',
    help: 'the pull of the pointer',
    group: 'Motion',
    control: { step: 0.05 },
  },
  scrollSpeed: {
    ...numberOption(-60, 60, 0),
    label: 'Scroll speed',
    help: 'seconds of motion for each screen of scrolling',
    group: 'Motion',
    control: { step: 0.5 },
  },
  avoid: {
    type: 'elements',
    label: 'Avoid',
    help: 'the text to keep readable',
    group: 'Forms',
    allowed: `a selector or up to ${MAX_AVOIDED} elements`,
    read(value) {
      if (isSelector(value)) return value;
      if (isElement(value)) return [value];
      if (!(Symbol.iterator in Object(value))) return;
      const items = [...(value as Iterable<unknown>)];
      return items.length <= MAX_AVOIDED && items.every(isElement) ? items : undefined;
    },
  },
  maxFps: {
    ...numberOption(1, 240, 60),
    label: 'Max fps',
    help: 'the most frames a second',
    group: 'Motion',
    control: { max: 120, step: 1 },
  },
  colorsFrom: {
    ...elementOption,
    label: 'Colours from',
    help: 'the picture whose colours are followed',
  },
  cssTarget: { ...elementOption, label: 'CSS target', help: 'gets the CSS properties' },
  cssPrefix: cssPrefixOption,
};
