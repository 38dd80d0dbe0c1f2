import { el, iconButton } from './dom.js';

/** A message that stays until it is dismissed. */
export function notice(lead: string, text: string): HTMLElement {
  const element: HTMLElement = el(
    'div',
    { class: 'notice', role: 'alert' },
    el('p', {}, el('b', {}, `${lead} `), text),
    iconButton('close', 'Dismiss', () => element.remove()),
  );
  return element;
}
