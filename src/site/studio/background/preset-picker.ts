import { type LookOptions, presets } from 'orbfield';
import { capitalised } from '../../../core/labels.js';
import { button, el } from '../dom.js';
import { type BackgroundStore, fingerprintOf, hasFinish, withPicture } from './settings.js';
import { thumbnail } from './thumbnail.js';

type Preset = [name: string, options: LookOptions];

const CLASSIC: Preset = ['classic', { background: 'gradient' }];

/** The row is wider than the screen, so its start shows every kind, and the orbs wait at its end. */
function inShowingOrder(all: Preset[]): Preset[] {
  const finished = all.filter(([, options]) => hasFinish(options));
  const plain = all.filter(([, options]) => options.look && !hasFinish(options));
  const turnOf = (preset: Preset): number =>
    plain.filter(([, { look }]) => look === preset[1].look).indexOf(preset);
  const alternating = plain
    .toSorted((one, other) => turnOf(one) - turnOf(other))
    .flatMap((preset, index) => [preset, ...finished.slice(index, index + 1)]);
  return [...new Set([...alternating, ...all]), CLASSIC];
}

export function presetPicker(store: BackgroundStore): HTMLElement {
  const choices = inShowingOrder(Object.entries(presets)).map(([name, preset]) => {
    const picture = thumbnail(store, ({ seed }) => ({ ...preset, seed }));
    const element = button('preset', picture, () => store.set(withPicture(store.state, preset)));
    element.append(el('span', { class: 'caption' }, capitalised(name)));
    return { element, fingerprint: fingerprintOf(preset) };
  });
  store.watchValue(
    (state) => {
      const present = fingerprintOf(state);
      return choices.findIndex(({ fingerprint }) => fingerprint === present);
    },
    (chosen) => {
      choices.forEach(({ element }, index) => {
        element.setAttribute('aria-pressed', `${index === chosen}`);
      });
    },
  );

  const row = el(
    'div',
    { class: 'presets', role: 'group', 'aria-label': 'Presets' },
    ...choices.map(({ element }) => element),
  );
  // A mouse's wheel turns only up and down.
  row.addEventListener('wheel', ({ deltaY }) => row.scrollBy(deltaY, 0), { passive: true });
  return row;
}
