import { type CssValues, toCustomProperties } from '../../core/css-value.js';
import { InlineStyle } from './inline-style.js';

/** Writes the palette's CSS properties on one of the host's elements, and takes them back. */
export class CssTarget {
  #style: InlineStyle | undefined;
  #prefix = '';

  /** Without an element, nothing is written any more. */
  moveTo(element?: HTMLElement, prefix = ''): void {
    this.#style?.restore();
    this.#style = element && new InlineStyle(element);
    this.#prefix = prefix;
  }

  write(values: CssValues): void {
    if (!this.#style) return;
    for (const [name, value] of toCustomProperties(values, this.#prefix))
      this.#style.set(name, value);
  }
}
