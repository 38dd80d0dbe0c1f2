interface Original {
  attribute: string | null;
  cssText: string;
  borrowers: number;
}

const originals = new WeakMap<Element, Original>();

/** Writes in the inline style of one of the host's elements, and can put back what was there. */
export class InlineStyle {
  readonly #element: HTMLElement;
  readonly #original: Original;
  readonly #replaced = new Map<string, [value: string, priority: string]>();

  constructor(element: HTMLElement) {
    const shared = originals.get(element);
    this.#element = element;
    this.#original = shared?.borrowers
      ? shared
      : { attribute: element.getAttribute('style'), cssText: element.style.cssText, borrowers: 0 };
    this.#original.borrowers++;
    originals.set(element, this.#original);
  }

  set(name: string, value: string): void {
    const { style } = this.#element;
    const current = style.getPropertyValue(name);
    if (!this.#replaced.has(name)) {
      this.#replaced.set(name, [current, style.getPropertyPriority(name)]);
    }
    if (current !== value) style.setProperty(name, value);
  }

  restore(): void {
    const element = this.#element;
    const { attribute, cssText } = this.#original;
    this.#original.borrowers--;
    for (const [name, before] of this.#replaced) element.style.setProperty(name, ...before);

    // Unless the style has been changed since, give the attribute back letter for letter.
    if (element.style.cssText !== cssText || element.getAttribute('style') === attribute) return;
    if (attribute === null) element.removeAttribute('style');
    else element.setAttribute('style', attribute);
  }
}
