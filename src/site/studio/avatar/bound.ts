import { el } from '../dom.js';
import type { Widget } from '../widgets.js';
import type { AvatarState, AvatarStore } from './settings.js';

/** Ties a widget to a setting. `shown` gives what it shows while the setting has no value. */
export function bound<Value>(
  store: AvatarStore,
  name: keyof AvatarState,
  make: (set: (value: Value | undefined, gesture?: unknown) => void) => Widget<Value>,
  shown: (state: AvatarState) => Value,
): HTMLElement {
  const widget = make((value, gesture) => store.set({ [name]: value }, gesture));
  store.watchValue((state) => (state[name] as Value | undefined) ?? shown(state), widget.show);
  return widget.element;
}

/** Shows the controls only while that is so. */
export function onlyIf(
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
