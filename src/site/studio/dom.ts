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

/** A modal glass panel with a title, a close button and a status line of its own. */
export function dialog(title: string, ...children: Child[]): HTMLDialogElement {
  const id = uniqueId();
  const element: HTMLDialogElement = el(
    'dialog',
    { 'aria-labelledby': id, closedby: 'any' },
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
