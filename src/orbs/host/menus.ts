// The isolation that shows the layer would trap the target's menus under later sections.
import { Hold } from './hold.js';
import { staticBranch, within } from './host-search.js';
import { ISOLATED, type Layer } from './layer.js';
import { ancestorsOf, boxOf } from './tree.js';

/** Changes nothing, but keeps our sheet in place. */
const UNSTACKED = 'isolation:auto';

/** What can open or close a menu without changing the DOM. */
const MENU_EVENTS = ['pointerover', 'pointerout', 'focusin', 'focusout', 'change', 'transitionend'];

function levelOf(element: Element): number {
  return Number(getComputedStyle(element).zIndex) || 0;
}

function sticksOut(element: Element, target: Element): boolean {
  const shows =
    element.checkVisibility?.({ opacityProperty: true, visibilityProperty: true }) ?? true;
  const isClipped =
    getComputedStyle(target).overflow !== 'visible' &&
    getComputedStyle(element).position !== 'fixed';
  if (isClipped || !(shows || element.getAnimations().length > 0)) return false;
  const box = target.getBoundingClientRect();
  const { left, top, right, bottom, width } = element.getBoundingClientRect();
  return (
    width > 0 && (left < box.left || top < box.top || right > box.right || bottom > box.bottom)
  );
}

function hasBackground(element: Element): boolean {
  const { backgroundColor, backgroundImage } = getComputedStyle(element);
  return backgroundColor !== 'rgba(0, 0, 0, 0)' || backgroundImage !== 'none';
}

function hasGround(target: HTMLElement): boolean {
  const { body, documentElement } = target.ownerDocument;
  // The body paints its own background only if the root has one; otherwise the viewport does.
  const outermost = hasBackground(documentElement) ? [body] : [];
  return [target, ...ancestorsOf(target), ...outermost].some(hasBackground);
}

/** Whether it has absolute descendants that are placed from outside it. */
function hasStrays(outer: HTMLElement, layer: Layer): boolean {
  return within(outer).some(
    (inner) =>
      inner !== layer.element &&
      getComputedStyle(inner).position === 'absolute' &&
      !outer.contains((inner as HTMLElement).offsetParent ?? outer),
  );
}

/** Gives an element a z-index, if the host's styles allow it and nothing moves. */
function raise(element: HTMLElement, level: number, layer: Layer): Hold | undefined {
  const style = getComputedStyle(element);
  const isStatic = style.position === 'static';
  if (style.zIndex !== 'auto' || (isStatic && hasStrays(element, layer))) return;
  const before = boxOf(element);
  const hold = new Hold(element);
  hold.set(`z-index:${level}`, ...(isStatic ? ['position:relative'] : []));
  if (style.position !== 'static' && boxOf(element) === before) return hold;
  hold.set();
}

/** The target, and the wrappers that end with it. */
function raisable(target: HTMLElement): HTMLElement[] {
  const branch = staticBranch(target);
  const followed = branch.findIndex((element) => element.nextElementSibling);
  return followed < 0 ? branch : branch.slice(0, followed + 1);
}

export class Menus {
  readonly #layer: Layer;
  /** The descendants that have a z-index. */
  readonly #candidates = new Set<Element>();
  #raising: Hold | undefined;
  #level = 0;
  #frameRequest = 0;

  constructor(layer: Layer, signal: AbortSignal) {
    this.#layer = layer;
    for (const type of MENU_EVENTS) {
      layer.target.addEventListener(type, () => this.notice([]), {
        signal,
        capture: true,
        passive: true,
      });
    }
    signal.addEventListener('abort', () => {
      cancelAnimationFrame(this.#frameRequest);
      this.#raising?.set();
    });
  }

  /** Looks at the whole target. */
  survey(): void {
    this.#candidates.clear();
    this.notice([this.#layer.target]);
  }

  /** Something has changed in the target; `added` are its new nodes. */
  notice(added: Node[]): void {
    for (const node of added) {
      const elements = 'querySelectorAll' in node ? within(node as Element) : [];
      for (const element of elements) if (levelOf(element) > 0) this.#candidates.add(element);
    }
    this.#candidates.delete(this.#layer.target);
    if (this.#candidates.size === 0 && this.#level === 0) return;
    cancelAnimationFrame(this.#frameRequest);
    this.#frameRequest = requestAnimationFrame(() => this.#follow());
  }

  #follow(): void {
    const layer = this.#layer;
    const out = [...this.#candidates].filter((element) => sticksOut(element, layer.target));
    const level = Math.max(0, ...out.map(levelOf));
    if (level === this.#level) return;
    this.#level = level;
    this.#raising?.set();
    layer.stacking.set(ISOLATED);
    // A target with a z-index of its own held its menus before we came.
    if (level > 0 && getComputedStyle(layer.target).zIndex === 'auto') this.#makeWay(level);
    // Raising a static element positions it, so the layer's containing block may have changed.
    layer.place();
  }

  #makeWay(level: number): void {
    const layer = this.#layer;
    const { target } = layer;
    // With no background to show above, the layer never needed the isolation.
    const staysStacked = hasGround(target) || getComputedStyle(target).willChange === 'position';
    for (const element of staysStacked ? raisable(target) : []) {
      this.#raising = raise(element, level, layer);
      if (this.#raising) return;
    }
    // The host comes first: rather than move anything, the orbs give way until the menu closes.
    layer.stacking.set(UNSTACKED);
  }
}
