import { DARK_SCHEME } from '../../core/palette.js';
import { isSimulatedDom } from '../../core/simulated-dom.js';
import { warnOnce } from '../../core/warn.js';
import { PageColorReader } from '../host/page/color-reader.js';
import { pageTheme } from '../host/page/theme.js';
import type { CheckedOptions } from '../options.js';
import type { Parts } from '../timing/parts.js';
import { pageColorsOf, withColorsResolved } from './mounted-options.js';
import { PictureColors } from './picture-colors.js';

/**
 * Turns the options as they were given into those that are drawn, in which every colour is hex
 * and the theme is the page's, and keeps them so as the page and the followed picture change.
 */
export class OptionsInForce {
  given!: CheckedOptions;
  readonly picture: PictureColors;
  readonly #parts: Parts;
  readonly #onChange: (inForce: CheckedOptions) => void;
  readonly #pageColors: PageColorReader;
  /** The colours and the theme that were last handed out, as text. */
  #handedOut = '';
  /** What the watcher follows, as text. */
  #watched = '';
  #watch: AbortController | undefined;

  /** @param onChange Called when the options in force change though the given ones have not. */
  constructor(parts: Parts, onChange: (inForce: CheckedOptions) => void) {
    this.#parts = parts;
    this.#onChange = onChange;
    this.#pageColors = new PageColorReader(parts.layer, parts.cssTarget);
    this.picture = new PictureColors(parts.layer, () => this.refresh());
  }

  /** Returns the options in force. */
  set(given: CheckedOptions): CheckedOptions {
    this.given = given;
    this.#syncWatch();
    this.picture.follow(given.colorsFrom);
    return this.#resolve();
  }

  refresh(): void {
    const before = this.#handedOut;
    const inForce = this.#resolve();
    if (this.#handedOut !== before) this.#onChange(inForce);
  }

  stop(): void {
    this.#watch?.abort();
    this.picture.stop();
  }

  #resolve(): CheckedOptions {
    const { given } = this;
    const inForce = withColorsResolved(given, this.#pageColors.read(pageColorsOf(given)));
    if (this.picture.colors) inForce.colors = this.picture.colors;
    // Where the page says nothing it stays 'auto', which the palette asks the system about.
    if (given.theme === 'auto') inForce.theme = pageTheme(this.#parts.layer.target) ?? 'auto';
    const isDarkSystem = inForce.theme === 'auto' && globalThis.matchMedia?.(DARK_SCHEME).matches;
    this.#handedOut = [inForce.colors, inForce.background, inForce.theme, isDarkSystem].join();
    return inForce;
  }

  #syncWatch(): void {
    const colors = pageColorsOf(this.given);
    const follows = colors.length > 0 || this.given.theme === 'auto';
    const watched = follows ? JSON.stringify(colors) : '';
    if (watched === this.#watched) return;
    this.#watched = watched;
    this.#watch?.abort();
    if (!follows || isSimulatedDom()) return;

    this.#watch = new AbortController();
    const { signal } = this.#watch;
    const followed = {
      colors,
      refresh: () => this.refresh(),
      isUnresolved: (color: string) => this.#pageColors.unresolved.includes(color),
    };
    import('../host/page/watch-page.js')
      .then(({ watchPage }) => signal.aborted || watchPage(this.#parts.layer, followed, signal))
      .catch((cause) => warnOnce("the page's colours are not followed as they change", cause));
  }
}
