/**
 * Makes the layer cover its target. The usual way, `position: relative` on the target, moves its
 * absolute descendants; so where it can be, the layer is anchored to a static target instead.
 */
import type { Hold } from './hold.js';
import { ancestorsOf, boxOf, isPage } from './tree.js';

export interface Placement {
  /** Sets the layer's declarations, beyond its reset. */
  setLayerStyle(css: string): void;
  /** For what the target needs. It holds nothing yet. */
  hold: Hold;
}

/** One name serves all targets, since each scopes it to itself. */
const ANCHOR = '--orbfield';

/** Each makes an element a containing block. The first stirs no `top` or `z-index` that lies idle. */
const CONTAINERS = [
  { property: 'will-change', unset: 'auto', value: 'position' },
  { property: 'position', unset: 'static', value: 'relative' },
  { property: 'contain', unset: 'none', value: 'layout' },
] as const;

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

/** Takes the first way that the host's styles leave open, and that does not move the target. */
function makeContainer(target: HTMLElement, hold: Hold): boolean {
  const style = getComputedStyle(target);
  const before = boxOf(target);
  for (const { property, unset, value } of CONTAINERS) {
    if (style.getPropertyValue(property) !== unset) continue;
    hold.set(`${property}:${value}`);
    if (style.getPropertyValue(property) === value && boxOf(target) === before) return true;
    hold.set();
  }
  return false;
}

/** Says whether the layer is anchored. */
export function place(target: HTMLElement, layer: HTMLElement, placement: Placement): boolean {
  const { setLayerStyle, hold } = placement;
  if (isPage(target)) {
    // The large viewport keeps its height while a phone's address bar slides away.
    setLayerStyle('position:fixed;inset:0;height:100lvh');
    return false;
  }

  const style = getComputedStyle(target);
  const isStatic = style.position === 'static';
  const clips = style.overflow !== 'visible';
  // With the target's border, made invisible, the layer clips to the same rounded corners.
  const border = 'border:inherit;border-color:#0000;border-image:none;border-radius:inherit';
  const inset = clips ? '0px' : style.borderWidth.replace(/\S+/g, '-$&');

  const isFreeToAnchor = ['anchor-name', 'anchor-scope'].every(
    (property) => style.getPropertyValue(property) === 'none',
  );
  if (isStatic && isFreeToAnchor && !escapesClip(target)) {
    hold.set(`anchor-name:${ANCHOR}`, `anchor-scope:${ANCHOR}`);
    // The fallback serves while the target is a containing block itself, as under a hover transform.
    const anchoredInset = inset.replace(/\S+/g, 'anchor(inside,$&)');
    setLayerStyle(`${border};position-anchor:${ANCHOR};inset:${anchoredInset}`);
    if (boxOf(layer) === boxOf(target)) return true;
    hold.set();
  }
  // A layer that nothing contains would cover the host's page.
  if (isStatic && !makeContainer(target, hold)) setLayerStyle('display:none');
  else setLayerStyle(clips ? 'inset:0' : `${border};inset:${inset}`);
  return false;
}
