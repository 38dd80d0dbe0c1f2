/**
 * The layer shows above the target's background because the target is isolated. That has two side
 * effects on a host, which are undone here: the target's menus are trapped under later sections,
 * and a static target rises above neighbours that overlap it.
 */
import { hold, ISOLATED, type Layer, POSITIONED } from './layer.js';
import { ancestorsOf } from './placement.js';

/** Bounds each search of the host's elements. */
const MAX_INSPECTED = 2000;

/** What can open or close a menu without changing the DOM. */
const MENU_EVENTS = ['pointerover', 'pointerout', 'focusin', 'focusout', 'change', 'transitionend'];

function within(root: Element): Element[] {
  return [root, ...root.querySelectorAll('*')].slice(0, MAX_INSPECTED);
}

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

/** What the target is given, in place of isolation, while a menu of that z-index is out. */
function stackingFor({ target, element }: Layer, zIndex: number): Keyframe {
  // With no background to show above, the layer never needed the isolation.
  const { body, documentElement } = target.ownerDocument;
  // The body paints its own background only if the root has one; otherwise the viewport does.
  const grounds = [
    target,
    ...ancestorsOf(target),
    ...(hasBackground(documentElement) ? [body] : []),
  ];
  if (!grounds.some(hasBackground)) return {};
  if (getComputedStyle(target).position !== 'static') return { zIndex };
  const wouldMove = within(target).some(
    (inner) =>
      inner !== element &&
      getComputedStyle(inner).position === 'absolute' &&
      !target.contains((inner as HTMLElement).offsetParent ?? target),
  );
  // The host comes first: rather than move its menu, the orbs give way until it closes.
  return wouldMove ? {} : { ...POSITIONED, zIndex };
}

/** The target and its ancestors, as far up as they are all static. */
function staticBranch(target: HTMLElement): HTMLElement[] {
  const ancestors = ancestorsOf(target);
  const end = ancestors.findIndex((ancestor) => getComputedStyle(ancestor).position !== 'static');
  return [target, ...(end < 0 ? ancestors : ancestors.slice(0, end))];
}

/** Earlier bars without a z-index, which were above the target only because it was static. */
function headersOver(target: HTMLElement): Element[] {
  return staticBranch(target)
    .flatMap((branch) => {
      const siblings = [...(branch.parentNode?.children ?? [])];
      return siblings.slice(0, Math.min(siblings.indexOf(branch), MAX_INSPECTED));
    })
    .filter((element) => {
      const { position, zIndex } = getComputedStyle(element);
      const floats =
        /fixed|sticky/.test(position) ||
        (position === 'absolute' && element.matches('header, nav'));
      return floats && zIndex === 'auto' && element.clientHeight < innerHeight / 2;
    });
}

/** What follows the target and is pulled up over it, as by a negative margin. */
function overlappersOf(target: HTMLElement): Element[] {
  const box = target.getBoundingClientRect();
  const next = staticBranch(target).find((branch) => branch.nextElementSibling)?.nextElementSibling;
  const overlappers: Element[] = [];
  for (const element of next ? within(next) : []) {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    // By more than a pixel, or neighbours that only touch would count after rounding.
    const overlaps =
      top < box.bottom - 1 && bottom > box.top + 1 && left < box.right - 1 && right > box.left + 1;
    if (overlaps && !overlappers.some((outer) => outer.contains(element)))
      overlappers.push(element);
  }
  return overlappers.filter((element) => getComputedStyle(element).position === 'static');
}

export class Stacking {
  readonly #layer: Layer;
  /** The descendants that have a z-index. */
  readonly #raised = new Set<Element>();
  readonly #neighbourHolds: Animation[] = [];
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
      this.#releaseNeighbours();
    });
  }

  /** Looks at the whole target, and at its neighbours. */
  survey(): void {
    const { target, wasStatic } = this.#layer;
    this.#releaseNeighbours();
    if (wasStatic) {
      this.#neighbourHolds.push(
        ...headersOver(target).map((header) => hold(header, { zIndex: 1 })),
        ...overlappersOf(target).map((element) => hold(element, ISOLATED)),
      );
    }
    this.#raised.clear();
    this.notice([target]);
  }

  /** Something has changed in the target; `added` are its new nodes. */
  notice(added: Node[]): void {
    for (const node of added) {
      const elements = 'querySelectorAll' in node ? within(node as Element) : [];
      for (const element of elements) if (levelOf(element) > 0) this.#raised.add(element);
    }
    this.#raised.delete(this.#layer.target);
    if (this.#raised.size === 0 && this.#level === 0) return;
    cancelAnimationFrame(this.#frameRequest);
    this.#frameRequest = requestAnimationFrame(() => this.#followMenus());
  }

  #releaseNeighbours(): void {
    for (const animation of this.#neighbourHolds.splice(0)) animation.cancel();
  }

  #followMenus(): void {
    const layer = this.#layer;
    const out = [...this.#raised].filter((element) => sticksOut(element, layer.target));
    const level = Math.max(0, ...out.map(levelOf));
    if (level === this.#level) return;
    this.#level = level;
    layer.stack(ISOLATED);
    // A target with a z-index of its own held its menus before we came.
    if (level > 0 && getComputedStyle(layer.target).zIndex === 'auto')
      layer.stack(stackingFor(layer, level));
    // Raising a static target positions it, so the layer's containing block may have changed.
    layer.place();
  }
}
