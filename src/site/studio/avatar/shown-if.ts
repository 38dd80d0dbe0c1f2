import { el } from '../dom.js';
import type { AvatarState, AvatarStore } from './settings.js';

/** Shows the controls only while that is so. */
export function shownIf(
  store: AvatarStore,
  isShown: (state: AvatarState) => boolean,
  children: HTMLElement[],
): HTMLElement {
  const element = el('div', { class: 'stack' }, ...children);
  store.watchValue(isShown, (shown) => {
    element.hidden = !shown;
  });
  return element;
}
