import { randomSeed } from '../../core/random.js';

/**
 * Puts the layer above the target's background and behind its content.
 *
 * The usual way, `position: relative` and `isolation: isolate` on the target, moves its absolute
 * descendants and traps its menus under later sections. So a static target is left static where
 * the browser can anchor the layer to it, and is not isolated where the page allows.
 */

export interface Placement {
  /** The layer's declarations, beyond its reset. */
  setLayerStyle(css: string): void;
  /** Sets styles on one of the host's elements until the next placement. */
  hold(element: Element, styles: Keyframe): void;
  /** Sets the target's `anchor-name`; `undefined` takes it back. */
  nameAnchor(name?: string): void;
}

const CLEAR = 'rgba(0, 0, 0, 0)';

export function isPage(target: Element): boolean {
  const { body, documentElement } = target.ownerDocument;
  return target === body || target === documentElement;
}

/** Nearest first, through slots and shadow roots, up to but without `body`. */
function ancestorsOf(element: Element): HTMLElement[] {
  const parent =
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot)?.host;
  return !parent || isPage(parent) ? [] : [parent as HTMLElement, ...ancestorsOf(parent)];
}

/** An anchored layer belongs to the nearest positioned ancestor, and escapes any clip below it. */
function escapesClip(ancestors: HTMLElement[]): boolean {
  const nearest = ancestors
    .map((ancestor) => getComputedStyle(ancestor))
    .find(({ position, overflow }) => position !== 'static' || overflow !== 'visible');
  return nearest?.position === 'static';
}

/** The element whose background is under the target, if that is the whole page's. */
function pageGround(target: Element, ancestors: HTMLElement[]): HTMLElement | undefined {
  const { body } = target.ownerDocument;
  const ground =
    ancestors.find((ancestor) => {
      const { backgroundColor, backgroundImage } = getComputedStyle(ancestor);
      return backgroundColor !== CLEAR || backgroundImage !== 'none';
    }) ?? body;
  return ground.offsetHeight >= body.offsetHeight ? ground : undefined;
}

export function boxOf(element: Element | null): string {
  return JSON.stringify(element?.getBoundingClientRect());
}

/** @param hasPopups Whether something in the target has to rise above the rest of the page. */
export function place(
  target: HTMLElement,
  layer: HTMLElement,
  hasPopups: boolean,
  { setLayerStyle, hold, nameAnchor }: Placement,
): void {
  if (isPage(target)) {
    // The large viewport keeps its height while a phone's address bar slides away.
    setLayerStyle('position:fixed;inset:0;height:100lvh');
    hold(target, { isolation: 'isolate' });
    return;
  }

  const style = getComputedStyle(target);
  const ancestors = ancestorsOf(target);
  const isStatic = style.position === 'static';
  const clips = style.overflow !== 'visible';
  // With the target's border, made invisible, the layer clips to the same rounded corners.
  const border = 'border:inherit;border-color:#0000;border-image:none;border-radius:inherit';
  let css = '';

  if (isStatic && !escapesClip(ancestors)) {
    const ownAnchor = style.getPropertyValue('anchor-name').match(/--[^,]*/)?.[0];
    const anchor = ownAnchor ?? `--orbfield-${randomSeed()}`;
    if (!ownAnchor) nameAnchor(anchor);
    css = `${border};position-anchor:${anchor};inset:anchor(inside)`;
    setLayerStyle(css);
  }
  const anchored = css !== '' && boxOf(layer) === boxOf(target);
  if (!anchored) {
    nameAnchor();
    if (isStatic) hold(target, { position: 'relative', inset: 'auto' });
    const overBorder = style.borderWidth.replace(/[\d.]+/g, '-$&');
    css = clips ? 'inset:0' : `${border};inset:${overBorder}`;
  }

  // Restyling the background of a native button would take its look away.
  const canSink = (anchored || !clips) && style.appearance === 'none';
  const ground = (isStatic || hasPopups) && canSink && pageGround(target, ancestors);
  if (ground) {
    // The layer sinks below the target, and takes the target's background down with it.
    css += `;background:inherit;background-clip:${style.backgroundClip}`;
    // A target that is transformed or faded lifts the layer over its border, so that is repainted.
    if (!style.borderColor.includes('rgba')) css += ';border-color:inherit';
    hold(target, { backgroundClip: 'text' });
  }
  hold(ground || target, { isolation: 'isolate' });
  setLayerStyle(css);
}
