import { canPaint, isSimulatedDom } from '../../core/simulated-dom.js';
import type { Size } from '../../core/size.js';
import { COVER } from '../scene/cover.js';
import { InlineStyle } from './inline-style.js';
import { boxOf, isPage, place } from './placement.js';

/** Not a registered element: a name that the host's `div` rules do not match. */
export const LAYER_TAG = 'orbfield-layer';

/** Sent to the layer that a target already has, which may belong to another copy of this code. */
const EVICT = 'orbfield-evict';

const RESET =
  'all:initial;display:block;position:absolute;z-index:-1;overflow:hidden;overflow:clip;' +
  'visibility:inherit;direction:inherit;pointer-events:none';

/** Styles go through the CSSOM, which a content security policy allows. */
export function setStyle(element: HTMLElement, css: string): void {
  element.style.cssText = `${css};`.replaceAll(';', '!important;');
}

export const ISOLATED: Keyframe = { isolation: 'isolate' };
export const POSITIONED: Keyframe = { position: 'relative', inset: 'auto' };

/**
 * Styles one of the host's elements with a finished animation. Unlike the `style` attribute, which
 * frameworks rewrite, it stays until it is cancelled and then leaves no trace.
 */
export function hold(element: Element, styles: Keyframe): Animation {
  const animation = element.animate([styles, styles], { fill: 'both' });
  animation.persist();
  return animation;
}

/** The one element that a background adds to its host. Its insides are in a shadow root. */
export class Layer {
  readonly target: HTMLElement;
  readonly element: HTMLElement;
  /** The box that the orbs fill. */
  readonly box: HTMLElement;
  readonly canvas: HTMLCanvasElement;
  wasStatic = false;
  /** Declarations that outlast a placement. */
  extraStyle = '';
  #resizes: ResizeObserver | undefined;
  #positioning: Animation | undefined;
  #stacking: Animation | undefined;
  #anchorStyle: InlineStyle | undefined;

  constructor(target: HTMLElement, onEvict: () => void) {
    const { ownerDocument } = target;
    this.target = target;
    this.element = ownerDocument.createElement(LAYER_TAG);
    this.box = ownerDocument.createElement('div');
    this.canvas = ownerDocument.createElement('canvas');
    if (!canPaint()) this.canvas.getContext = () => null;

    this.element.setAttribute('aria-hidden', 'true');
    this.element.addEventListener(EVICT, onEvict);
    this.element.attachShadow({ mode: 'open' }).append(this.box);
    this.box.append(this.canvas);
    setStyle(this.element, RESET);
    setStyle(this.box, COVER);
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
    const box = isPage(this.target) || !this.target.clientWidth ? this.box : this.target;
    return { width: box.clientWidth, height: box.clientHeight };
  }

  watchSize(onResize: () => void): void {
    // A simulated DOM, as in a host's unit tests, has none.
    this.#resizes = globalThis.ResizeObserver && new ResizeObserver(onResize);
    this.#resizes?.observe(isPage(this.target) ? this.element : this.target, { box: 'border-box' });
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
    const { target, element } = this;
    this.#unplace();
    // A simulated DOM has no layout to place anything in, and happy-dom logs cancelled animations.
    if (!target.isConnected || !target.animate || isSimulatedDom()) return;
    this.wasStatic = getComputedStyle(target).position === 'static';
    this.#stacking ??= hold(target, ISOLATED);
    place(target, element, {
      setLayerStyle: (css) => setStyle(element, `${RESET};${css};${this.extraStyle}`),
      position: () => {
        this.#positioning = hold(target, POSITIONED);
      },
      nameAnchor: (name) => this.#nameAnchor(name),
    });
  }

  /** Sets what gives the target its stacking context. */
  stack(styles: Keyframe): void {
    this.#stacking?.cancel();
    this.#stacking = hold(this.target, styles);
  }

  remove(): void {
    this.#resizes?.disconnect();
    this.#unplace();
    this.#stacking?.cancel();
    this.element.remove();
  }

  /** Inline, because Chromium does not anchor to a name that an animation holds. */
  #nameAnchor(name?: string): void {
    this.#anchorStyle?.restore();
    this.#anchorStyle = name ? new InlineStyle(this.target) : undefined;
    // The scope keeps a clone of the target from taking the layer.
    for (const property of ['anchor-name', 'anchor-scope'])
      this.#anchorStyle?.set(property, name as string);
  }

  #unplace(): void {
    this.#nameAnchor();
    this.#positioning?.cancel();
  }
}
