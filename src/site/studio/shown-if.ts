import { el } from './dom.js';
import type { SharedState, Store } from './store.js';

/** Shows the controls only while that is so. */
export function shownIf<State extends SharedState>(
  store: Store<State>,
  isShown: (state: State) => boolean,
  children: HTMLElement[],
): HTMLElement {
  const element = el('div', { class: 'stack' }, ...children);
  store.watchValue(isShown, (shown) => {
    element.hidden = !shown;
  });
  return element;
}
