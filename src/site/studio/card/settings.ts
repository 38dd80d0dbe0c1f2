import { type FixedAlign, resolveAlign } from '../../../card/align.js';
import {
  type CardAlign,
  type CardOptions,
  type CardPreset,
  type CardStyle,
  cardDeclarations,
  cardTextOption,
} from '../../../card/options.js';
import type { Declaration } from '../../../core/options.js';
import { paletteOf } from '../palette-controls.js';
import type { SharedState, Store } from '../store.js';

interface CardSettings {
  title?: string;
  subtitle?: string;
  site?: string;
  cardStyle?: CardStyle;
  cardPreset?: CardPreset;
  alignX?: CardAlign;
  alignY?: CardAlign;
  shapeSeed?: string;
}

export interface CardState extends SharedState, CardSettings {}
export type CardStore = Store<CardState>;

export type Texts = Required<Pick<CardSettings, 'title' | 'subtitle' | 'site'>>;

export const settings: Record<keyof CardSettings, Declaration> = {
  title: cardTextOption,
  subtitle: cardTextOption,
  site: cardTextOption,
  cardStyle: cardDeclarations.style,
  cardPreset: cardDeclarations.preset,
  alignX: cardDeclarations.alignX,
  alignY: cardDeclarations.alignY,
  shapeSeed: cardDeclarations.shapeSeed,
};

const SAMPLE = {
  title: 'Click here, and type your own title',
  subtitle: 'The card makes room for whatever you write.',
};

/** The sample shows until there is a title, so that a link need not carry it. */
export function textsOf({ title, subtitle, site = '' }: CardState): Texts {
  if (title === undefined) return { ...SAMPLE, subtitle: subtitle ?? SAMPLE.subtitle, site };
  return { title, subtitle: subtitle ?? '', site };
}

export function setText(store: CardStore, role: keyof Texts, text: string, gesture: unknown): void {
  // Empty is a value of its own only where a sample would show in its place.
  const hasSample = role === 'title' || (role === 'subtitle' && store.state.title === undefined);
  store.set({ [role]: hasSample ? text : text || undefined }, gesture);
}

export function alignmentOf(state: CardState): { alignX: FixedAlign; alignY: FixedAlign } {
  return {
    alignX: resolveAlign('x', state.alignX ?? 'auto', state.seed),
    alignY: resolveAlign('y', state.alignY ?? 'auto', state.seed),
  };
}

/** The library's options for this card, `undefined` where they are at their defaults. */
export function cardOptionsOf(state: CardState): CardOptions {
  const { seed, colors, cardStyle, cardPreset, alignX, alignY, shapeSeed } = state;
  const { title, subtitle, site } = textsOf(state);
  const palette = paletteOf(state);
  return {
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
    theme: palette.theme,
    alignX,
    alignY,
    preset: cardPreset,
  };
}
