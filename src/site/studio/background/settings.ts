import type { LookOptions, OrbsOptions } from 'orbfield';
import { choiceOption, type Described } from '../../../core/options.js';
import { orbsDeclarations } from '../../../orbs/options.js';
import { changedValues } from '../link.js';
import type { SharedState, Store } from '../store.js';

/** The options that are no part of the picture, and so have no control. */
type PageOption = 'cssTarget' | 'cssPrefix';

export type OwnOption = Exclude<keyof OrbsOptions, keyof SharedState | PageOption>;

export interface BackgroundState
  extends SharedState,
    Pick<OrbsOptions, Exclude<OwnOption, 'avoid'>> {
  /** A link cannot name elements, so it says only whether the text is avoided. */
  avoid?: 'none' | 'text';
}

export type BackgroundStore = Store<BackgroundState>;

/** Marks the avoided text, in the preview and in the snippets. */
export const CLEAR_CLASS = 'keep-clear';

/** What shows through a transparent backdrop: a plain page of that theme. */
export const PAGE_COLORS = { light: '#ffffff', dark: '#121212' };

const { seed, hue, colors, theme, cssTarget, cssPrefix, ...ownDeclarations } = orbsDeclarations;

export const settings: Record<OwnOption, Described> = {
  ...ownDeclarations,
  avoid: {
    ...ownDeclarations.avoid,
    ...choiceOption('none', 'text'),
    label: 'Keep clear of the text',
  },
};

/** Every option of the picture, `undefined` where it is at its default. */
export function optionsOf(state: BackgroundState): OrbsOptions {
  const names = Object.keys({ seed, hue, colors, theme, ...settings }) as (keyof BackgroundState)[];
  const options = Object.fromEntries(names.map((name) => [name, state[name]])) as LookOptions;
  return { ...options, avoid: state.avoid === 'text' ? `.${CLEAR_CLASS}` : undefined };
}

/** Only those that differ from the defaults. */
export function changedOptions(state: BackgroundState): [string, unknown][] {
  const options = optionsOf(state);
  return changedValues(
    { ...options, hue: options.colors ? undefined : options.hue },
    orbsDeclarations,
  );
}
