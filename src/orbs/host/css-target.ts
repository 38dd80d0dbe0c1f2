import { type CssValues, toCustomProperties } from '../../core/css-value.js';
import { InlineStyle } from './inline-style.js';

/** Writes the palette's CSS properties on one of the host's elements, and takes them back. */
export class CssTarget {
  element: HTMLElement | undefined;
  /** Called when the element is another. */
  onMove: (() => void) | undefined;
  #style: InlineStyle | undefined;
  #prefix = '';
  #values: CssValues | undefined;

  /** Without an element, nothing is written any more. */
  moveTo(element?: HTMLElement, prefix = this.#prefix): void {
    this.#style?.restore();
    this.element = element;
    this.#style = element && new InlineStyle(element);
    this.#prefix = prefix;
    this.onMove?.();
  }

  /** Runs `read` on the page as it would be without these properties. */
  without<Result>(read: () => Result): Result {
    this.moveTo(this.element);
    const result = read();
    this.write();
    return result;
  }

  /** @param onlyMissing Leaves the properties that someone else has given a value. */
  write(values = this.#values, onlyMissing = false): void {
    this.#values = values;
    if (!this.#style || !values) return;
    for (const [name, value] of toCustomProperties(values, this.#prefix)) {
      if (!(onlyMissing && this.element?.style.getPropertyValue(name)))
        this.#style.set(name, value);
    }
  }
}
