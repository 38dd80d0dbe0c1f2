import { messageOf } from '../../core/message.js';
import { warnOnce } from '../../core/warn.js';
import { choosePalette } from '../../image/choose-palette.js';
import { type Drawable, sample } from '../../image/sample.js';
import { type Swatch, swatchesOf } from '../../image/swatches.js';
import { EmptyPicture } from '../../image/unreadable.js';

/** Turns one element's pictures into colours, for as long as that element is followed. */
export class PictureReader {
  readonly signal: AbortSignal;
  /** The swatches whose colours were reported last. */
  shown: Swatch[] | undefined;
  /** Whether the last reading failed for a cause that another try would not mend. */
  hasFailed = false;
  readonly #report: (colors: string[]) => void;

  constructor(report: (colors: string[]) => void, signal: AbortSignal) {
    this.#report = report;
    this.signal = signal;
  }

  /** @param getPicture May throw, as the reading may. */
  read(getPicture: () => Drawable): Swatch[] | undefined {
    this.hasFailed = false;
    try {
      return swatchesOf(sample(getPicture()));
    } catch (cause) {
      this.fail(cause);
      return undefined;
    }
  }

  show(swatches: Swatch[] | undefined): void {
    if (!swatches || this.signal.aborted) return;
    this.shown = swatches;
    this.#report(choosePalette(swatches));
  }

  /** An empty picture is no fault: it holds the place of one to come. */
  fail(cause: unknown): void {
    if (cause instanceof EmptyPicture || this.signal.aborted) return;
    this.hasFailed = true;
    warnOnce('colorsFrom keeps the present colours', messageOf(cause));
  }

  on(target: EventTarget, types: string[], listener: () => void): void {
    for (const type of types) target.addEventListener(type, listener, { signal: this.signal });
  }

  onAttributes(element: Element, attributeFilter: string[], listener: () => void): void {
    const mutations = new MutationObserver(listener);
    mutations.observe(element, { attributeFilter });
    this.onStop(() => mutations.disconnect());
  }

  onStop(cleanUp: () => void): void {
    if (this.signal.aborted) cleanUp();
    else this.signal.addEventListener('abort', cleanUp);
  }
}
