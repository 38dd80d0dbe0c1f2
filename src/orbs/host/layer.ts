import { randomSeed } from '../../core/random.js';
import { setShadowStyles } from '../../core/shadow-styles.js';
import { canPaint, isSimulatedDom } from '../../core/simulated-dom.js';
import type { Size } from '../../core/size.js';
import { COVER } from '../scene/cover.js';
import { Hold } from './hold.js';
import { place } from './placement.js';
import { screenBoxFor } from './tall-target.js';
import { boxOf, isPage } from './tree.js';

/** A name that the host's `div` rules do not match. */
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

export const ISOLATED = 'isolation:isolate';

/** Like any background, ours is left off paper, and off a page whose reader has chosen its colours. */
const SHADOW_STYLE = '@media print,(forced-colors:active){div{display:none}}';

/** Sent up from a layer that is a clone, and so has no insides, when it enters a page. */
export const CLONED = 'orbfield-cloned';

/** Names the background that a layer, or a clone of it, belongs to. */
export const ID_ATTRIBUTE = 'data-orbfield-id';

/** Also because sites hide, or wait for, whatever is `:not(:defined)`. */
function defineLayer(view: typeof globalThis): void {
  if (!view.customElements || view.customElements.get(LAYER_TAG)) return;
  class LayerElement extends view.HTMLElement {
    connectedCallback(): void {
      if (!this.shadowRoot) this.dispatchEvent(new view.Event(CLONED, { bubbles: true }));
    }
  }
  view.customElements.define(LAYER_TAG, LayerElement);
}

/** The one element that a background adds to its host. Its insides are in a shadow root. */
export class Layer {
  readonly element: HTMLElement;
  /** The box that the orbs fill. */
  readonly box: HTMLElement;
  readonly canvas: HTMLCanvasElement;
  /** Ends the background, since its target has another. */
  readonly evict: () => void;
  target!: HTMLElement;
  /** What gives the target its stacking context. */
  stacking!: Hold;
  wasStatic = false;
  isAnchored = false;
  isTall = false;
  /** Styles for the layer and its box in a target that scrolls. They outlast a placement. */
  span: { layer: string; box: string } | undefined;
  #placing!: Hold;
  #unwatchSize: (() => void) | undefined;

  constructor(target: HTMLElement, onEvict: () => void) {
    const { ownerDocument } = target;
    defineLayer(ownerDocument.defaultView ?? globalThis);
    this.evict = onEvict;
    this.element = ownerDocument.createElement(LAYER_TAG);
    this.box = ownerDocument.createElement('div');
    this.canvas = ownerDocument.createElement('canvas');
    if (!canPaint()) this.canvas.getContext = () => null;

    this.element.setAttribute('aria-hidden', 'true');
    this.element.setAttribute(ID_ATTRIBUTE, randomSeed());
    this.element.addEventListener(EVICT, onEvict);
    this.element.attachShadow({ mode: 'open' }).append(this.box);
    this.box.append(this.canvas);
    setStyle(this.element, RESET);
    setStyle(this.box, COVER);
    setStyle(this.canvas, COVER);

    for (const layer of layersIn(target)) layer.dispatchEvent(new Event(EVICT));
    this.moveTo(target);
  }

  get parent(): HTMLElement | ShadowRoot {
    return this.target.shadowRoot ?? this.target;
  }

  /** Whether the picture stays on the screen while the text scrolls over it. */
  get fillsScreen(): boolean {
    return this.isTall || isPage(this.target);
  }

  get size(): Size {
    const { target, element, box } = this;
    if (this.isTall) return { width: target.clientWidth, height: box.clientHeight };
    const { clientWidth, clientHeight } = isPage(target) || !target.clientWidth ? element : target;
    return { width: clientWidth, height: clientHeight };
  }

  moveTo(target: HTMLElement): void {
    if (this.target) this.#letGo();
    this.target = target;
    this.stacking = new Hold(target);
    this.#placing = new Hold(target);
    // A simulated DOM has no layout to place anything in.
    if (!isSimulatedDom()) this.stacking.set(ISOLATED);
    this.insert();
    this.place();
  }

  watchSize(onResize: () => void): void {
    const view = this.target.ownerDocument.defaultView;
    const resized = (): void => {
      this.#fitBox();
      onResize();
    };
    // A simulated DOM, as in a host's unit tests, has none.
    const resizes = globalThis.ResizeObserver && new ResizeObserver(resized);
    resizes?.observe(isPage(this.target) ? this.element : this.target, { box: 'border-box' });
    view?.addEventListener('resize', resized);
    this.#unwatchSize = () => {
      resizes?.disconnect();
      view?.removeEventListener('resize', resized);
    };
  }

  /** Any new child can upset rules like `:last-child`, so this looks for a place that moves nothing. */
  insert(): void {
    const { parent } = this;
    // With it go the lifeless copies that a page restored from its HTML has.
    for (const layer of layersIn(this.target)) layer.remove();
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
    if (isSimulatedDom()) return;
    this.#placing.set();
    this.stacking.renew();
    if (!target.isConnected) return;
    setShadowStyles(element.shadowRoot as ShadowRoot, SHADOW_STYLE);
    this.wasStatic = getComputedStyle(target).position === 'static';
    this.isAnchored = place(target, element, {
      setLayerStyle: (css) => setStyle(element, `${RESET};${css};${this.span?.layer ?? ''}`),
      hold: this.#placing,
    });
    this.#fitBox();
  }

  remove(): void {
    this.#unwatchSize?.();
    this.#letGo();
    this.element.remove();
  }

  #fitBox(): void {
    const { target, element, box } = this;
    const setBoxStyle = (css: string): void => {
      box.style.cssText = `${css};background:${box.style.background}`;
    };
    const screenBox = isPage(target) || isSimulatedDom() ? undefined : screenBoxFor(target);
    if (screenBox) setBoxStyle(screenBox.css);
    // Under a transform, a fixed box scrolls away like any other.
    this.isTall = !!screenBox && !(screenBox.clipPath && box.offsetParent);
    if (!this.isTall) setBoxStyle(this.span?.box ?? COVER);
    const clip = (this.isTall && screenBox?.clipPath) || 'none';
    element.style.setProperty('clip-path', clip, 'important');
  }

  #letGo(): void {
    this.#placing.set();
    this.stacking.set();
  }
}

export function layersIn(target: Element): Element[] {
  const { children } = target.shadowRoot ?? target;
  return [...children].filter((child) => child.localName === LAYER_TAG);
}
