import { svgElement } from '../show-svg.js';

type Attributes = Record<string, string | number | boolean | undefined>;
type Child = Node | string | false | undefined;

const ICONS = {
  undo: 'M8 5 4 9l4 4M4 9h10a5 5 0 0 1 0 10h-4',
  redo: 'm16 5 4 4-4 4M20 9H10a5 5 0 0 0 0 10h4',
  shuffle: 'M4 7h2.5c5 0 5 10 10 10H20M4 17h2.5c5 0 5-10 10-10H20M17 4l3 3-3 3M17 14l3 3-3 3',
  play: 'M8 6v12l10-6z',
  pause: 'M9 6v12M15 6v12',
  close: 'm7 7 10 10M17 7 7 17',
  reset: 'M5 12a7 7 0 1 0 2.5-5.4L5 9M5 4.5V9h4.5',
  link: 'm9.5 14.5 5-5M11 7l1.5-1.5a4.2 4.2 0 0 1 6 6L17 13M13 17l-1.5 1.5a4.2 4.2 0 0 1-6-6L7 11',
  tick: 'm5 12.5 4.5 4.5L19 7.5',
  sparkle: 'M10 6q1 7 7 7.5Q11 14 10 21q-1-7-7-7.5Q9 13 10 6M18.5 3v5M16 5.5h5',
  expand: 'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5',
  shrink: 'M4 9h5V4M15 4v5h5M20 15h-5v5M9 20v-5H4',
  desktop: 'M4.5 5h15q1 0 1 1v9q0 1-1 1h-15q-1 0-1-1V6q0-1 1-1M9 19.5h6',
  phone: 'M9 3.5h6q2 0 2 2v13q0 2-2 2H9q-2 0-2-2v-13q0-2 2-2M11 17.5h2',
};

export type IconName = keyof typeof ICONS;

/** Builds an element. Text stays text, so nothing here needs escaping. */
export function el<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value === false || value === undefined) continue;
    element.setAttribute(name, value === true ? '' : `${value}`);
  }
  element.append(...children.filter((child) => child !== false && child !== undefined));
  return element;
}

export function button(className: string, content: Child, onClick: () => void): HTMLButtonElement {
  const element = el('button', { type: 'button', class: className }, content);
  element.addEventListener('click', onClick);
  return element;
}

export function icon(name: IconName): SVGElement {
  const svg = svgElement('svg');
  svg.setAttribute('viewBox', '0 0 24 24');
  svg.setAttribute('aria-hidden', 'true');
  svg.appendChild(svgElement('path')).setAttribute('d', ICONS[name]);
  return svg;
}

export function setIcon(element: HTMLElement, name: IconName, label: string): void {
  element.replaceChildren(icon(name));
  element.title = label;
  element.setAttribute('aria-label', label);
}

export function iconButton(name: IconName, label: string, onClick: () => void): HTMLButtonElement {
  const element = button('round', undefined, onClick);
  setIcon(element, name, label);
  return element;
}

/** Unlike `disabled`, this leaves the focus where it is. */
export function setUsable(element: HTMLElement, usable: boolean): void {
  element.setAttribute('aria-disabled', `${!usable}`);
}

let lastId = 0;

export function uniqueId(): string {
  return `studio-${++lastId}`;
}

/** A modal panel with a title, a close button and a status line of its own. */
export function dialog(title: string, ...children: Child[]): HTMLDialogElement {
  const id = uniqueId();
  const element: HTMLDialogElement = el(
    'dialog',
    { class: 'sheet', 'aria-labelledby': id, closedby: 'any' },
    el(
      'div',
      { class: 'dialog-head' },
      el('h2', { id }, title),
      iconButton('close', 'Close', () => element.close()),
    ),
    ...children,
    el('p', { class: 'unseen', role: 'status' }),
  );
  return element;
}
