import type { LookOptions } from 'orbfield';
import { choiceLabelOf } from '../../../core/labels.js';
import { radioGroup } from '../radio-group.js';
import { type BackgroundState, type BackgroundStore, settings } from './settings.js';
import { thumbnail } from './thumbnail.js';

type Picked = 'look' | 'finish';
type Choice = NonNullable<LookOptions[Picked]>;

/** One calm light: at this size, a look's own detail would hide the pattern. */
const FINISH_SAMPLE: LookOptions = {
  look: 'glow',
  seed: 'b',
  angle: 45,
  count: 1,
  size: 1.5,
  blur: 4,
};

/** What the thumbnails follow. The sliders of forms and motion are left out, so they repaint nothing. */
function coloursOf(state: BackgroundState): LookOptions {
  const { seed, hue, colors, theme, background, layout } = state;
  return { seed, hue, colors, theme, background, layout };
}

/** An option's choices as thumbnails in the present colours. */
function picturePicker(store: BackgroundStore, name: Picked, fixed: LookOptions = {}): HTMLElement {
  const option = settings[name];
  const choices = (option.choices as Choice[]).map((value) => ({
    value,
    label: choiceLabelOf(option, value),
    picture: thumbnail(store, (state) => ({
      ...coloursOf(state),
      ...fixed,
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
  return picturePicker(store, 'look');
}

export function finishPicker(store: BackgroundStore): HTMLElement {
  return picturePicker(store, 'finish', FINISH_SAMPLE);
}
