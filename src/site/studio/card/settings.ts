import { type FixedAlign, resolveAlign } from '../../../card/align.js';
import {
  type CardAlign,
  type CardOptions,
  type CardPreset,
  type CardStyle,
  cardDeclarations,
  cardTextOption,
} from '../../../card/options.js';
import { posterAlignment } from '../../../card/poster/place.js';
import { choiceOption, type Declaration, type Described } from '../../../core/options.js';
import { paletteOf } from '../palette-controls.js';
import type { Store } from '../store.js';
import { type PictureState, pictureOf, pictureSettings } from './picture.js';

interface CardSettings {
  title?: string;
  subtitle?: string;
  site?: string;
  label?: string;
  author?: string;
  date?: string;
  cardScale?: '1' | '2';
  cardStyle?: CardStyle;
  cardPreset?: CardPreset;
  alignX?: CardAlign;
  alignY?: CardAlign;
  shapeSeed?: string;
}

export interface CardState extends PictureState, CardSettings {}
export type CardStore = Store<CardState>;

export type Texts = Required<
  Pick<CardSettings, 'title' | 'subtitle' | 'site' | 'label' | 'author' | 'date'>
>;

export const scaleOption: Described<string> = {
  ...choiceOption('1', '2'),
  label: 'Pixels',
  help: "multiplies the saved file's size",
  choiceLabels: { 1: '1×', 2: '2×' },
};

const ownSettings: Record<keyof CardSettings, Declaration> = {
  title: cardTextOption,
  subtitle: cardTextOption,
  site: cardTextOption,
  label: cardTextOption,
  author: cardTextOption,
  date: cardTextOption,
  cardStyle: cardDeclarations.style,
  cardPreset: cardDeclarations.preset,
  cardScale: scaleOption,
  alignX: cardDeclarations.alignX,
  alignY: cardDeclarations.alignY,
  shapeSeed: cardDeclarations.shapeSeed,
};

export const settings = { ...ownSettings, ...pictureSettings };

export const isPoster = ({ cardStyle }: CardState): boolean => cardStyle === 'poster';

/** Such a poster takes its colours and its theme from the preset, and not from the studio. */
export const hasOwnPreset = (state: CardState): boolean =>
  isPoster(state) && !!state.backgroundPreset;

const SAMPLE = {
  title: 'Click here, and type your own title',
  subtitle: 'The card makes room for whatever you write.',
};

/** The sample shows until there is a title, so that a link need not carry it. */
export function textsOf(state: CardState): Texts {
  const { title, subtitle, site = '', label = '', author = '', date = '' } = state;
  const small = { site, label, author, date };
  if (title === undefined) return { ...SAMPLE, subtitle: subtitle ?? SAMPLE.subtitle, ...small };
  return { title, subtitle: subtitle ?? '', ...small };
}

export function setText(store: CardStore, role: keyof Texts, text: string, gesture: unknown): void {
  // Empty is a value of its own only where a sample would show in its place.
  const hasSample = role === 'title' || (role === 'subtitle' && store.state.title === undefined);
  store.set({ [role]: hasSample ? text : text || undefined }, gesture);
}

export function alignmentOf(state: CardState): { alignX: FixedAlign; alignY: FixedAlign } {
  if (isPoster(state)) return posterAlignment(state);
  return {
    alignX: resolveAlign('x', state.alignX ?? 'auto', state.seed),
    alignY: resolveAlign('y', state.alignY ?? 'auto', state.seed),
  };
}

/** The library's options for this card, `undefined` where they are at their defaults. */
export function cardOptionsOf(state: CardState): CardOptions {
  const { seed, colors, cardStyle, cardPreset, alignX, alignY, shapeSeed } = state;
  const { title, subtitle, site, label, author, date } = textsOf(state);
  const palette = paletteOf(state);
  const options: CardOptions = {
    title,
    subtitle: subtitle || undefined,
    site: site || undefined,
    style: cardStyle,
    seed,
    shapeSeed,
    // Shapes would draw a hue of their own from the seed; here they keep the background's.
    hue: colors || (cardStyle !== 'shapes' && state.hue === undefined) ? undefined : palette.hue,
    colors,
    // A picture cannot follow the system, so it takes the theme that shows now.
    theme: palette.theme === 'dark' ? 'dark' : undefined,
    alignX,
    alignY,
    preset: cardPreset,
    scale: state.cardScale && Number(state.cardScale),
  };
  if (!isPoster(state)) return options;
  return {
    ...options,
    ...pictureOf(state),
    label: label || undefined,
    author: author || undefined,
    date: date || undefined,
  };
}
