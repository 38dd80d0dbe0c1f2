import { OwnSheet } from './own-sheet.js';

/** Lists what is held on an element, as in `data-orbfield="isolation:isolate z-index:9"`. */
export const HOLD_ATTRIBUTE = 'data-orbfield';

const holdsOn = new WeakMap<Element, Set<Hold>>();

export function isHeld(element: Element): boolean {
  return !!holdsOn.get(element)?.size;
}

function writeAttribute(element: Element, value: string): void {
  if (!value) element.removeAttribute(HOLD_ATTRIBUTE);
  else if (element.getAttribute(HOLD_ATTRIBUTE) !== value)
    element.setAttribute(HOLD_ATTRIBUTE, value);
}

/** Styles one of the host's elements in a way that loses to any style of the host's own. */
export class Hold {
  readonly element: Element;
  #declarations: readonly string[] = [];
  #sheet: OwnSheet | undefined;

  constructor(element: Element) {
    this.element = element;
  }

  /** The sheet that has its rules, while it holds anything. */
  get sheet(): OwnSheet | undefined {
    return this.#sheet;
  }

  /** @param declarations Each without spaces. With none, the element is let go of. */
  set(...declarations: string[]): void {
    const holds = holdsOn.get(this.element) ?? new Set();
    holdsOn.set(this.element, holds);
    if (declarations.length > 0) holds.add(this);
    else holds.delete(this);
    this.#declarations = declarations;
    this.renew();
  }

  /** Puts back what the host has removed, and follows the element to another tree. */
  renew(): void {
    const { element } = this;
    const all = new Set([...(holdsOn.get(element) ?? [])].flatMap((hold) => hold.#declarations));
    // A layer in a shadow root can only be anchored to a name from that root.
    const { shadowRoot } = element;
    const root = shadowRoot ?? element.getRootNode();
    const before = this.#sheet;
    const sheet = this.#declarations.length > 0 ? OwnSheet.of(root) : undefined;
    this.#sheet = sheet;

    if (shadowRoot) (sheet ?? before)?.setHostRule([...all].join(';'));
    else {
      writeAttribute(element, [...all].join(' '));
      for (const held of all) sheet?.addRule(`:where([${HOLD_ATTRIBUTE}~="${held}"]){${held}}`);
    }
    sheet?.join(this);
    if (before !== sheet) before?.leave(this);
  }
}
