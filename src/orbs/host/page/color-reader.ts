import { hexByBrowser } from '../../../core/browser-color.js';
import { variablesIn, withChannelsWrapped } from '../../../core/color-syntax.js';
import { isSimulatedDom } from '../../../core/simulated-dom.js';
import type { CssTarget } from '../css-target.js';
import type { Layer } from '../layer.js';

const SUBSTITUTED = '--orbfield-color';

/** Each colour as hex, as it would be on the target. Tried in the layer, where the host sees nothing. */
function colorsAt({ target, box }: Layer, colors: readonly string[]): (string | undefined)[] {
  const probe = target.ownerDocument.createElement('div');
  const { style } = probe;
  style.cssText = 'display:none;forced-color-adjust:none';
  // Copied, since the layer resets the first two, and a variable may be one that is not inherited.
  const targetStyle = getComputedStyle(target);
  for (const name of ['color', 'color-scheme', ...variablesIn(colors.join())]) {
    style.setProperty(name, targetStyle.getPropertyValue(name));
  }
  box.after(probe);
  const computed = getComputedStyle(probe);

  function write(color: string): string | undefined {
    style.backgroundColor = '';
    style.backgroundColor = color;
    return style.backgroundColor && computed.backgroundColor;
  }
  const hexes = colors.map((color) => {
    style.setProperty(SUBSTITUTED, color);
    return hexByBrowser(withChannelsWrapped(computed.getPropertyValue(SUBSTITUTED).trim()), write);
  });
  probe.remove();
  return hexes;
}

/** Works out colours such as `var(--brand)`. One that stops resolving keeps its last value. */
export class PageColorReader {
  /** Those that gave no colour when they were last read. */
  unresolved: string[] = [];
  readonly #layer: Layer;
  readonly #cssTarget: CssTarget;
  #known = new Map<string, string | undefined>();
  #lastSeen = '';

  constructor(layer: Layer, cssTarget: CssTarget) {
    this.#layer = layer;
    this.#cssTarget = cssTarget;
  }

  /** Hex by CSS text, as far as it is known. */
  read(colors: readonly string[]): ReadonlyMap<string, string | undefined> {
    const layer = this.#layer;
    if (colors.length === 0 || !layer.element.isConnected || isSimulatedDom()) return this.#known;

    // Taking our properties away restyles the page, so a plain look comes first.
    const seen = [colors, colorsAt(layer, colors)].join();
    if (seen === this.#lastSeen) return this.#known;
    this.#lastSeen = seen;

    // A colour that was made from our own properties would chase itself for ever.
    const hexes = this.#cssTarget.without(() => colorsAt(layer, colors));
    this.unresolved = colors.filter((_, index) => !hexes[index]);
    this.#known = new Map(
      colors.map((color, index) => [color, hexes[index] ?? this.#known.get(color)]),
    );
    return this.#known;
  }
}
