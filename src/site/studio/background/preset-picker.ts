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

/** The row is wider than the screen, so the orbs' own presets wait at its end. */
const BY_LOOK = Object.entries(presets).sort(
  ([, one], [, other]) => Number(!one.look) - Number(!other.look),
);
const PRESETS: [string, LookOptions][] = [['classic', { background: 'gradient' }], ...BY_LOOK];
const SETTLE_MS = 300;

/** The state with that preset in place of its own. How it behaves on a page is kept. */
function withPreset(state: BackgroundState, preset: LookOptions): BackgroundState {
  const { seed, avoid, pointer, maxFps, loop } = state;
  const cleared = Object.fromEntries(
    Object.keys(optionsOf(state)).map((name) => [name, undefined]),
  );
  return { ...cleared, ...preset, seed, avoid, pointer, maxFps, loop } as BackgroundState;
}

/** A thumbnail is a real background. */
function showThumbnail(thumbnail: HTMLElement, preset: LookOptions, store: BackgroundStore): void {
  const orbs = createOrbs(thumbnail, { ...preset, seed: store.state.seed, speed: 0 });
  // At this size a fade is not worth its frames, and `seek` ends one.
  const settle = (): void => orbs.seek(0);
  const reseedSoon = debounce((seed: string) => {
    if (seed === orbs.options.seed) return;
    orbs.update({ seed });
    settle();
  }, SETTLE_MS);
  void orbs.ready.then(settle);
  store.watchValue(({ seed }) => seed, reseedSoon);
}

/** Calls back when the element first comes into view. */
function whenSeen(element: Element, then: () => void): void {
  const sightings = new IntersectionObserver((entries) => {
    if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
    sightings.disconnect();
    then();
  });
  sightings.observe(element);
}

export function mountPresetPicker(place: HTMLElement, store: BackgroundStore): void {
  for (const [name, preset] of PRESETS) {
    const thumbnail = el('span', { class: 'thumbnail' });
    const choice = button('preset', thumbnail, () => store.set(withPreset(store.state, preset)));
    choice.append(name);
    place.append(choice);

    whenSeen(thumbnail, () => showThumbnail(thumbnail, preset, store));
    store.watchValue(
      (state) => isSame(changedOptions(state), changedOptions(withPreset(state, preset))),
      (isChosen) => choice.setAttribute('aria-pressed', `${isChosen}`),
    );
  }
}
