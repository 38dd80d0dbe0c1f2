import type { LookOptions } from 'orbfield';
import { choiceLabelOf } from '../../../core/labels.js';
import { radioGroup } from '../radio-group.js';
import { type BackgroundState, type BackgroundStore, settings } from './settings.js';
import { thumbnail } from './thumbnail.js';

type Choice = NonNullable<LookOptions['look']>;

/** What the thumbnails follow. The sliders of forms and motion are left out, so they repaint nothing. */
function coloursOf(state: BackgroundState): LookOptions {
  const { seed, hue, colors, theme, background, layout } = state;
  return { seed, hue, colors, theme, background, layout };
}

/** An option's choices as thumbnails in the present colours. */
function picturePicker(
  store: BackgroundStore,
  name: 'look',
  alsoShown: (state: BackgroundState) => LookOptions,
): HTMLElement {
  const option = settings[name];
  const choices = (option.choices as Choice[]).map((value) => ({
    value,
    label: choiceLabelOf(option, value),
    picture: thumbnail(store, (state) => ({
      ...coloursOf(state),
      ...alsoShown(state),
      [name]: value,
    })),
  }));
  const { element, show } = radioGroup(option.label, choices, (value) =>
    store.set({ [name]: value }),
  );
  element.classList.add('pictures', name);
  store.watchValue((state) => state[name] ?? (option.default as Choice), show);
  return element;
}

export function lookPicker(store: BackgroundStore): HTMLElement {
  return picturePicker(store, 'look', () => ({}));
}
