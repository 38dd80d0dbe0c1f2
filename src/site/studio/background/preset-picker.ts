import debounce from 'debounce';
import { createOrbs, type LookOptions, presets } from 'orbfield';
import { button, el } from '../dom.js';
import { isSame } from '../store.js';
import {
  type BackgroundState,
  type BackgroundStore,
  changedOptions,
  optionsOf,
} from './settings.js';

const LOOKS: Record<string, LookOptions> = { classic: { background: 'gradient' }, ...presets };
const SETTLE_MS = 300;

/** The state with that look in place of its own. How it behaves on a page is kept. */
function withLook(state: BackgroundState, look: LookOptions): BackgroundState {
  const { seed, avoid, pointer, maxFps, loop } = state;
  const cleared = Object.fromEntries(
    Object.keys(optionsOf(state)).map((name) => [name, undefined]),
  );
  return { ...cleared, ...look, seed, avoid, pointer, maxFps, loop } as BackgroundState;
}

/** Call once `place` is in the document: the thumbnails are real backgrounds. */
export function mountPresetPicker(place: HTMLElement, store: BackgroundStore): void {
  for (const [name, look] of Object.entries(LOOKS)) {
    const thumbnail = el('span', { class: 'thumbnail' });
    const choice = button('preset', thumbnail, () => store.set(withLook(store.state, look)));
    choice.append(name);
    place.append(choice);

    const orbs = createOrbs(thumbnail, { ...look, seed: store.state.seed, speed: 0 });
    const reseedSoon = debounce((seed: string) => {
      orbs.update({ seed });
      orbs.seek(0);
    }, SETTLE_MS);
    store.watchValue(({ seed }) => seed, reseedSoon);
    store.watchValue(
      (state) => isSame(changedOptions(state), changedOptions(withLook(state, look))),
      (isChosen) => choice.setAttribute('aria-pressed', `${isChosen}`),
    );
  }
}
