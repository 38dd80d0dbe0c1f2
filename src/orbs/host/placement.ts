import { randomSeed } from '../../core/random.js';

/**
 * Makes the layer cover its target. The usual way, `position: relative` on the target, moves its
 * absolute descendants; so a static target stays static where the layer can be anchored to it.
 */

export interface Placement {
  /** The layer's declarations, beyond its reset. */
  setLayerStyle(css: string): void;
  /** Makes the target a containing block, until the next placement. */
  position(): void;
  /** Names the target as an anchor; `undefined` takes the name back. */
  nameAnchor(name?: string): void;
}

export function isPage(target: Element): boolean {
  const { body, documentElement } = target.ownerDocument;
  return target === body || target === documentElement;
}

/** Nearest first, through slots and shadow roots, up to but without `body`. */
export function ancestorsOf(element: Element): HTMLElement[] {
  const parent =
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot)?.host;
  return !parent || isPage(parent) ? [] : [parent as HTMLElement, ...ancestorsOf(parent)];
}

/** An anchored layer belongs to the nearest positioned ancestor, and escapes any clip below it. */
function escapesClip(target: Element): boolean {
  for (const ancestor of ancestorsOf(target)) {
    const { position, overflow } = getComputedStyle(ancestor);
    if (position !== 'static') return false;
    // A wrapper that holds the whole page, and does not scroll, clips nothing that matters.
    const { body, documentElement } = target.ownerDocument;
    const pageHeight = Math.max(
      body.offsetHeight,
      documentElement.clientHeight,
      ancestor.scrollHeight,
    );
    if (overflow !== 'visible' && ancestor.offsetHeight < pageHeight) return true;
  }
  return false;
}

export function boxOf(element: Element | null): string {
  return JSON.stringify(element?.getBoundingClientRect());
}

export function place(target: HTMLElement, layer: HTMLElement, placement: Placement): void {
  const { setLayerStyle, position, nameAnchor } = placement;
  if (isPage(target)) {
    // The large viewport keeps its height while a phone's address bar slides away.
    setLayerStyle('position:fixed;inset:0;height:100lvh');
    return;
  }

  const style = getComputedStyle(target);
  const isStatic = style.position === 'static';
  const clips = style.overflow !== 'visible';
  // With the target's border, made invisible, the layer clips to the same rounded corners.
  const border = 'border:inherit;border-color:#0000;border-image:none;border-radius:inherit';
  const inset = clips ? '0px' : style.borderWidth.replace(/\S+/g, '-$&');

  if (isStatic && !escapesClip(target)) {
    const ownAnchor = style.getPropertyValue('anchor-name').match(/--[^,]*/)?.[0];
    const anchor = ownAnchor ?? `--orbfield-${randomSeed()}`;
    if (!ownAnchor) nameAnchor(anchor);
    // The fallback serves while the target is a containing block itself, as under a hover transform.
    const anchoredInset = inset.replace(/\S+/g, 'anchor(inside,$&)');
    setLayerStyle(`${border};position-anchor:${anchor};inset:${anchoredInset}`);
    if (boxOf(layer) === boxOf(target)) return;
    nameAnchor();
  }
  if (isStatic) position();
  setLayerStyle(clips ? 'inset:0' : `${border};inset:${inset}`);
}
