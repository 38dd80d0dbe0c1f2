import { isSimulatedDom } from '../../core/simulated-dom.js';
import { warnOnce } from '../../core/warn.js';
import type { Layer } from '../host/layer.js';
import type { CheckedOptions } from '../options.js';

type Source = CheckedOptions['colorsFrom'];

/** The colours of the picture that `colorsFrom` names. The code that reads it loads on demand. */
export class PictureColors {
  colors: string[] | undefined;
  /** Settles once a picture that has loaded already has been read. */
  arrival: Promise<void> | undefined;
  readonly #layer: Layer;
  readonly #onChange: () => void;
  #source: Source;
  #following: AbortController | undefined;

  constructor(layer: Layer, onChange: () => void) {
    this.#layer = layer;
    this.#onChange = onChange;
  }

  /** From one picture to the next, the colours stay until the new one is read. */
  follow(source: Source): void {
    if (source === this.#source) return;
    this.#source = source;
    this.stop();
    if (!source) this.colors = undefined;
    if (!source || isSimulatedDom()) return;

    this.#following = new AbortController();
    const { signal } = this.#following;
    const onColors = (colors: string[]): void => {
      this.colors = colors;
      this.#onChange();
    };
    this.arrival = import('../picture/follow-picture.js')
      .then(({ followPicture }) => followPicture(source, this.#layer, onColors, signal))
      .catch((cause) => warnOnce('the code for colorsFrom did not load', cause));
  }

  stop(): void {
    this.#following?.abort();
  }
}
