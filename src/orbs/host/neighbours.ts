// A static target that is isolated rises above the neighbours that overlap it, so they are lifted too.
import { HOLD_ATTRIBUTE, Hold, isHeld } from './hold.js';
import { MAX_INSPECTED, staticBranch, within } from './host-search.js';
import { ISOLATED, type Layer } from './layer.js';
import { sinkBelowHost } from './lowest-layer.js';
import { patiently } from './patiently.js';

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
      // Another background may have raised it, and may go first.
      const isLow = zIndex === 'auto' || isHeld(element);
      return floats && isLow && element.clientHeight < innerHeight / 2;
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

export class Neighbours {
  readonly #layer: Layer;
  readonly #holds: Hold[] = [];
  readonly #changes: MutationObserver;

  constructor(layer: Layer, signal: AbortSignal) {
    this.#layer = layer;
    this.#changes = new MutationObserver(patiently(() => this.survey(), signal));
    signal.addEventListener('abort', () => this.#release());
  }

  survey(): void {
    const { target, wasStatic } = this.#layer;
    this.#release();
    if (!wasStatic) return;
    for (const header of headersOver(target)) this.#hold(header, 'z-index:1');
    for (const element of overlappersOf(target)) this.#hold(element, ISOLATED);
  }

  #hold(element: Element, declaration: string): void {
    const hold = new Hold(element);
    hold.set(declaration);
    sinkBelowHost(hold.sheet);
    this.#holds.push(hold);
    this.#changes.observe(element, { attributeFilter: ['class', HOLD_ATTRIBUTE] });
  }

  #release(): void {
    this.#changes.disconnect();
    for (const hold of this.#holds.splice(0)) hold.set();
  }
}
