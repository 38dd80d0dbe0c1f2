import type { LookOptions, OrbsOptions } from 'orbfield';
import { choiceOption, type Described, textOption } from '../../../core/options.js';
import { ignoredBy } from '../../../orbs/looks/library.js';
import { orbsDeclarations } from '../../../orbs/options.js';
import { changedValues } from '../link.js';
import type { SharedState, Store } from '../store.js';

/** The options that need a page around the picture, and so have no control and no parameter. */
const PAGE_OPTIONS = ['cssTarget', 'cssPrefix', 'colorsFrom', 'scrollSpeed'] as const;
type PageOption = (typeof PAGE_OPTIONS)[number];

export type OwnOption = Exclude<keyof OrbsOptions, keyof SharedState | PageOption>;

export type TextName = 'headline' | 'tagline';

export interface BackgroundState
  extends SharedState,
    Partial<Record<TextName, string>>,
    Pick<OrbsOptions, Exclude<OwnOption, 'avoid'>> {
  /** A link cannot name elements, so it says only whether the text is avoided. */
  avoid?: 'none' | 'text';
}

export type BackgroundStore = Store<BackgroundState>;

/** Marks the avoided text, in the preview and in the snippets. */
export const CLEAR_CLASS = 'keep-clear';

/** What shows through a transparent backdrop: a plain page of that theme. */
export const PAGE_COLORS = { light: '#ffffff', dark: '#121212' };

const { seed, hue, colors, theme, ...unshared } = orbsDeclarations;
const ownDeclarations = Object.fromEntries(
  Object.entries(unshared).filter(([name]) => !PAGE_OPTIONS.includes(name as PageOption)),
) as Omit<typeof unshared, PageOption>;

export const settings: Record<OwnOption, Described> = {
  ...ownDeclarations,
  avoid: {
    ...ownDeclarations.avoid,
    ...choiceOption('none', 'text'),
    label: 'Keep clear of the text',
    group: 'Text',
  },
};

export const MAX_SAMPLE_LENGTH = 160;
const sampleOption = textOption(MAX_SAMPLE_LENGTH);

/** The sample text. It is in the link and the snippets, but is no option of the picture. */
export const texts: Record<TextName, Described<string>> = {
  headline: {
    ...sampleOption,
    default: 'Your headline goes here',
    label: 'Headline',
    help: 'the large sample text',
  },
  tagline: {
    ...sampleOption,
    default: 'And a line or two about what you make, to see how it reads.',
    label: 'Tagline',
    help: 'the small sample text',
  },
};

export function textOf(state: BackgroundState, name: TextName): string {
  return state[name] ?? (texts[name].default as string);
}

export function hasFinish({ finish = 'none' }: Pick<LookOptions, 'finish'>): boolean {
  return finish !== 'none';
}

/** Whether the option does nothing to this picture. */
export function isIgnored(name: string, state: BackgroundState): boolean {
  if (name === 'finishScale') return !hasFinish(state);
  return ignoredBy(state.look ?? 'orbs').includes(name);
}

/** Every option of the picture, `undefined` where it is at its default. */
export function optionsOf(state: BackgroundState): OrbsOptions {
  const names = Object.keys({ seed, hue, colors, theme, ...settings }) as (keyof BackgroundState)[];
  const options = Object.fromEntries(names.map((name) => [name, state[name]])) as LookOptions;
  return { ...options, avoid: state.avoid === 'text' ? `.${CLEAR_CLASS}` : undefined };
}

/** Only those that differ from the defaults, and do something. */
export function changedOptions(state: BackgroundState): [string, unknown][] {
  const options = optionsOf(state);
  return changedValues(
    { ...options, hue: options.colors ? undefined : options.hue },
    orbsDeclarations,
  ).filter(([name]) => !isIgnored(name, state));
}

/** The state with that picture in place of its own. Its seed and how it behaves on a page are kept. */
export function withPicture(state: BackgroundState, picture: LookOptions): BackgroundState {
  const { seed, avoid, pointer, maxFps, loop } = state;
  const cleared = Object.fromEntries(
    Object.keys(optionsOf(state)).map((name) => [name, undefined]),
  );
  return { ...cleared, ...picture, seed, avoid, pointer, maxFps, loop } as BackgroundState;
}

/** Equal for two pictures that differ only in what a preset leaves alone. */
export function fingerprintOf(picture: LookOptions): string {
  return JSON.stringify(changedOptions(withPicture({ seed: '' }, picture)));
}
