import type { Layer } from './layer.js';

/** More screens than this in one frame are a jump, as to an anchor, and not scrolling. */
const JUMP_SCREENS = 1.5;

interface Offset {
  across: number;
  down: number;
}

/** Safari logs an error if asked for a frame of another origin, so the origin is checked first. */
function frameAround({ defaultView: view }: Document): Element | null | undefined {
  const outerOrigin = view?.location.ancestorOrigins?.[0];
  return !outerOrigin || outerOrigin === view?.origin ? view?.frameElement : null;
}

/** What an element is laid out in, through slots, shadow roots and frames of the same origin. */
function containerOf(element: Element): Element | null | undefined {
  const { assignedSlot, parentElement, parentNode, ownerDocument } = element;
  if (parentNode === ownerDocument) return frameAround(ownerDocument);
  return assignedSlot ?? parentElement ?? (parentNode as ShadowRoot | null)?.host;
}

function withContainers(element: Element | null | undefined): Element[] {
  return element ? [element, ...withContainers(containerOf(element))] : [];
}

function offsetOf({ scrollLeft, scrollTop }: Element): Offset {
  // From right to left, `scrollLeft` counts down from 0.
  return { across: Math.abs(scrollLeft), down: scrollTop };
}

/** A scroller's screen is its own visible size. */
function screensBetween(from: Offset, to: Offset, scroller: Element): number {
  const across = to.across - from.across;
  const down = to.down - from.down;
  const screens =
    (across && across / scroller.clientWidth) + (down && down / scroller.clientHeight);
  return Math.abs(screens) <= JUMP_SCREENS ? screens : 0;
}

/** Watches the scrolling of a target and of all that contains it. */
export class ScrollTracker {
  readonly #layer: Layer;
  readonly #onScrolled: (screens: number) => void;
  /** Reading an offset can force a layout, so that waits for the frame's own, as this observer does. */
  readonly #afterLayout = new ResizeObserver(() => this.#measure());
  readonly #onScroll = (): void => this.#afterLayout.observe(this.#layer.box);
  #offsets = new Map<Element, Offset>();
  #listening: AbortController | undefined;

  constructor(layer: Layer, onScrolled: (screens: number) => void) {
    this.#layer = layer;
    this.#onScrolled = onScrolled;
  }

  set listening(listening: boolean) {
    if (listening === !!this.#listening) return;
    this.#listening?.abort();
    this.#listening = listening ? new AbortController() : undefined;
    this.#afterLayout.disconnect();
    this.#offsets.clear();
    if (listening) this.#survey();
  }

  /** Notes where everything is now. The containers are found afresh, since a target can be moved. */
  #survey(): void {
    const elements = withContainers(this.#layer.target);
    const options = { passive: true, capture: true, signal: this.#listening?.signal };
    // A scroll event does not leave its shadow root or document.
    for (const element of elements.filter((each) => !this.#offsets.has(each)))
      element.getRootNode().addEventListener('scroll', this.#onScroll, options);
    this.#offsets = new Map(elements.map((element) => [element, offsetOf(element)]));
  }

  #measure(): void {
    this.#afterLayout.disconnect();
    const before = this.#offsets;
    this.#survey();
    let screens = 0;
    for (const [element, offset] of this.#offsets)
      screens += screensBetween(before.get(element) ?? offset, offset, element);
    if (screens !== 0) this.#onScrolled(screens);
  }
}
