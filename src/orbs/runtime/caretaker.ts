import debounce from 'debounce';
import { COVER, type Layer, setStyle } from '../mount/layer.js';

const SETTLE_MS = 100;

/** Bounds the search for popups in a large target. */
const MAX_INSPECTED = 2000;

/** Whether a descendant with a z-index reaches outside the target, or may do so once it shows. */
function hasPopups({ target, element }: Layer): boolean {
  const box = target.getBoundingClientRect();
  const descendants = [...target.querySelectorAll('*')].slice(0, MAX_INSPECTED);
  return descendants.some((descendant) => {
    if (descendant === element || !(Number(getComputedStyle(descendant).zIndex) > 0)) return false;
    const { left, top, right, bottom, width } = descendant.getBoundingClientRect();
    return (
      width === 0 || left < box.left || top < box.top || right > box.right || bottom > box.bottom
    );
  });
}

/**
 * An absolute layer scrolls away with its target's content. So it is stretched over all of that
 * content, and its frame sticks to the visible part, with no script in the way of scrolling.
 */
function spanScrollArea(layer: Layer): void {
  const { target, element, frame } = layer;
  const style = getComputedStyle(target);
  const scrollsAway = style.overflow !== 'visible' && element.offsetParent === target;
  // Out of the way first, or the layer would hold open an area whose content has shrunk.
  if (layer.extraStyle) setStyle(element, 'display:none');
  const { scrollWidth, scrollHeight, clientWidth, clientHeight } = target;
  const spans = scrollsAway && (scrollWidth > clientWidth || scrollHeight > clientHeight);
  if (!spans && !layer.extraStyle) return;

  // A reversed column scrolls up from its end, and sticky insets are measured from the padding.
  const origin = style.flexDirection === 'column-reverse' ? 'top:auto;' : '';
  const overPadding = style.padding.replace(/[\d.]+/g, '-$&');
  const sticky = `position:sticky;inset:${overPadding};width:${clientWidth}px;height:${clientHeight}px`;
  layer.extraStyle = spans ? `${origin}width:${scrollWidth}px;height:${scrollHeight}px` : '';
  frame.style.cssText = `${spans ? sticky : COVER};background:${frame.style.background}`;
  layer.place();
}

/** Keeps the layer right as its target scrolls and changes. */
export function lookAfter(layer: Layer, signal: AbortSignal): void {
  const { target, element, parent } = layer;
  const resizes = new ResizeObserver(() => reviewSoon());

  function review(): void {
    if (!layer.hasPopups && hasPopups(layer)) {
      layer.hasPopups = true;
      layer.place();
    }
    spanScrollArea(layer);
  }
  const reviewSoon = debounce(review, SETTLE_MS);

  function observeSizes(): void {
    resizes.disconnect();
    resizes.observe(target);
    if (getComputedStyle(target).overflow === 'visible') return;
    for (const child of [...target.children, ...parent.children]) {
      if (child !== element) resizes.observe(child);
    }
  }

  const mutations = new MutationObserver((records) => {
    // Setting the target's text or HTML takes the layer out with the old content.
    if (element.parentNode !== parent) layer.insert();
    if (records.some((record) => record.target === target || record.target === parent))
      observeSizes();
    reviewSoon();
  });
  for (const root of [target, parent]) mutations.observe(root, { childList: true, subtree: true });
  if (element.parentNode !== parent) layer.insert();

  // A framework that rewrites the target's `style` attribute takes the layer's anchor with it.
  const restyles = new MutationObserver(() => {
    const anchor = element.style.getPropertyValue('position-anchor');
    const names = getComputedStyle(target).getPropertyValue('anchor-name');
    if (anchor.startsWith('--') && !names.includes(anchor)) layer.place();
  });
  restyles.observe(target, { attributeFilter: ['style'] });
  observeSizes();
  review();

  signal.addEventListener('abort', () => {
    mutations.disconnect();
    restyles.disconnect();
    resizes.disconnect();
    reviewSoon.clear();
  });
}
