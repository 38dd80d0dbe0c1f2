import type { Size } from '../raster.js';
import { InlineStyle } from './inline-style.js';
import { boxOf, isPage, place } from './placement.js';

/** Not a registered element: a name that the host's `div` rules do not match. */
export const LAYER_TAG = 'orbfield-layer';

/** Sent to the layer that a target already has, which may belong to another copy of this code. */
const EVICT = 'orbfield-evict';

const RESET =
  'all:initial;display:block;position:absolute;z-index:-1;overflow:hidden;overflow:clip;' +
  'visibility:inherit;direction:inherit;pointer-events:none';

export const COVER = 'position:absolute;inset:0;width:100%;height:100%';

/** Styles go through the CSSOM, which a content security policy allows. */
export function setStyle(element: HTMLElement, css: string): void {
  element.style.cssText = `${css};`.replaceAll(';', '!important;');
}

/** The one element that a background adds to its host. Its insides are in a shadow root. */
export class Layer {
  readonly target: HTMLElement;
  readonly element: HTMLElement;
  /** The box that the orbs fill. */
  readonly frame: HTMLElement;
  readonly context: CanvasRenderingContext2D | null;
  readonly canvas: HTMLCanvasElement;
  hasPopups = false;
  /** Declarations that outlast a placement. */
  extraStyle = '';
  #holds: Animation[] = [];
  #anchorStyle: InlineStyle | undefined;

  constructor(target: HTMLElement, onEvict: () => void) {
    const { ownerDocument } = target;
    this.target = target;
    this.element = ownerDocument.createElement(LAYER_TAG);
    this.frame = ownerDocument.createElement('div');
    this.canvas = ownerDocument.createElement('canvas');
    this.context = this.canvas.getContext('2d');

    this.element.setAttribute('aria-hidden', 'true');
    this.element.addEventListener(EVICT, onEvict);
    this.element.attachShadow({ mode: 'open' }).append(this.frame);
    this.frame.append(this.canvas);
    setStyle(this.element, RESET);
    setStyle(this.frame, COVER);
    setStyle(this.canvas, COVER);

    for (const child of [...this.parent.children]) {
      if (child.localName === LAYER_TAG) child.dispatchEvent(new Event(EVICT));
    }
    this.insert();
    this.place();
  }

  get parent(): HTMLElement | ShadowRoot {
    return this.target.shadowRoot ?? this.target;
  }

  get size(): Size {
    const box = isPage(this.target) || !this.target.clientWidth ? this.frame : this.target;
    return { width: box.clientWidth, height: box.clientHeight };
  }

  /** Any new child can upset rules like `:last-child`, so this looks for a place that moves nothing. */
  insert(): void {
    const { parent } = this;
    this.element.remove();
    const { firstElementChild, lastElementChild } = parent;
    const layout = (): string =>
      [this.target, firstElementChild, lastElementChild].map(boxOf).join();
    const before = layout();
    for (const next of [null, lastElementChild, firstElementChild, null]) {
      parent.insertBefore(this.element, next);
      if (layout() === before) return;
    }
  }

  place(): void {
    this.#releaseHost();
    if (!this.target.isConnected || !this.target.animate) return;
    place(this.target, this.element, this.hasPopups, {
      setLayerStyle: (css) => setStyle(this.element, `${RESET};${css};${this.extraStyle}`),
      // A finished animation holds a style without touching the `style` attribute, which
      // frameworks rewrite, and is undone without a trace.
      hold: (element, styles) => {
        const animation = element.animate([styles, styles], { fill: 'both' });
        animation.persist();
        this.#holds.push(animation);
      },
      nameAnchor: (name) => this.#nameAnchor(name),
    });
  }

  remove(): void {
    this.#releaseHost();
    this.element.remove();
  }

  /** Inline, because Chromium does not anchor to a name that an animation holds. */
  #nameAnchor(name?: string): void {
    this.#anchorStyle?.restore();
    this.#anchorStyle = name ? new InlineStyle(this.target) : undefined;
    this.#anchorStyle?.set('anchor-name', name as string);
  }

  #releaseHost(): void {
    this.#nameAnchor();
    for (const animation of this.#holds.splice(0)) animation.cancel();
  }
}
