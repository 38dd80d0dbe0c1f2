import { createOrbs, type Orbs } from 'orbfield';
import { textColorOf } from '../../text-color.js';
import { el } from '../dom.js';
import { sampleText } from './sample-text.js';
import { type BackgroundStore, optionsOf, PAGE_COLORS } from './settings.js';

export interface Preview {
  orbs: Orbs;
  /** The box that the orbs fill. */
  frame: HTMLElement;
  text: HTMLElement;
}

/** Mounted once; every change after that is an update. */
export function mountPreview(place: HTMLElement, store: BackgroundStore): Preview {
  const text = sampleText(store);
  const frame = el('div', { class: 'frame', id: 'preview' }, text);
  place.append(frame);
  store.watchValue(
    () => store.view.frame,
    (shape) => frame.classList.toggle('phone', shape === 'phone'),
  );

  const orbs = createOrbs(frame, optionsOf(store.state));
  // Set here, not through `cssTarget`: only these two need restyling during a drag.
  function showColors(): void {
    frame.style.color = textColorOf(orbs.palette);
    frame.style.backgroundColor = PAGE_COLORS[orbs.palette.theme];
  }
  showColors();
  orbs.addEventListener('change', showColors);
  store.watchValue(optionsOf, (options) => orbs.update(options));
  return { orbs, frame, text };
}
