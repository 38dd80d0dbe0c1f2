/** Writes custom properties on an element, and can put back what was there. */
export class CssProperties {
  readonly #element: HTMLElement;
  readonly #prefix: string;
  readonly #attribute: string | null;
  readonly #cssText: string;
  readonly #replaced = new Map<string, [value: string, priority: string]>();

  constructor(element: HTMLElement, prefix: string) {
    this.#element = element;
    this.#prefix = prefix;
    this.#attribute = element.getAttribute('style');
    this.#cssText = element.style.cssText;
  }

  write(properties: Record<string, string>): void {
    const { style } = this.#element;
    for (const [plainName, value] of Object.entries(properties)) {
      const name = plainName.replace('--', `--${this.#prefix}`);
      const current = style.getPropertyValue(name);
      if (!this.#replaced.has(name)) {
        this.#replaced.set(name, [current, style.getPropertyPriority(name)]);
      }
      if (current !== value) style.setProperty(name, value);
    }
  }

  restore(): void {
    const element = this.#element;
    for (const [name, before] of this.#replaced) element.style.setProperty(name, ...before);

    // Unless the host has changed the style since, give the attribute back letter for letter.
    const untouched = element.style.cssText === this.#cssText;
    if (!untouched || element.getAttribute('style') === this.#attribute) return;
    if (this.#attribute === null) element.removeAttribute('style');
    else element.setAttribute('style', this.#attribute);
  }
}
