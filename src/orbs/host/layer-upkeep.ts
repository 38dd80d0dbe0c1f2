import debounce from 'debounce';
import { COVER } from '../scene/cover.js';
import { type Layer, setStyle } from './layer.js';
import { FORCED_COLORS } from './media.js';
import { isPage } from './placement.js';
import { Stacking } from './stacking.js';

const SETTLE_MS = 100;
const WATCHED_ATTRIBUTES = ['class', 'style', 'hidden', 'open'];

function anchorOf({ element }: Layer): string | undefined {
  return element.style.getPropertyValue('position-anchor').match(/^--.*/)?.[0];
}

/**
 * An absolute layer scrolls away with its target's content. So it is stretched over all of that
 * content, and its box sticks to the visible part, with no script in the way of scrolling.
 */
function spanScrollArea(layer: Layer): void {
  const { target, element, box } = layer;
  const style = getComputedStyle(target);
  const scrollsAway = style.overflow !== 'visible' && !anchorOf(layer);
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
  box.style.cssText = `${spans ? sticky : COVER};background:${box.style.background}`;
  layer.place();
}

function hasLostAnchor(layer: Layer): boolean {
  const anchor = anchorOf(layer);
  return (
    !!anchor && !getComputedStyle(layer.target).getPropertyValue('anchor-name').includes(anchor)
  );
}

/** Keeps the layer right as its target scrolls and changes. */
export function keepLayerInPlace(layer: Layer, signal: AbortSignal): void {
  const { target, element, parent } = layer;
  // Someone who has chosen their own colours gets none of ours behind their text.
  const forcedColors = matchMedia(FORCED_COLORS);
  const followForcedColors = (): void => {
    layer.box.hidden = forcedColors.matches;
  };
  forcedColors.addEventListener('change', followForcedColors, { signal });
  followForcedColors();
  if (isPage(target)) return;

  const stacking = new Stacking(layer, signal);
  const resizes = new ResizeObserver(() => reviewSoon());

  function review(): void {
    spanScrollArea(layer);
    stacking.survey();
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

  function onMutations(records: MutationRecord[]): void {
    const changed = (what: string | null): boolean =>
      records.some(
        ({ target: node, attributeName }) =>
          (node === target || node === parent) && attributeName === what,
      );
    // Setting the target's text or HTML takes the layer out with the old content.
    if (element.parentNode !== parent) layer.insert();
    // A new class may position the target, and a rewritten `style` takes the anchor with it.
    if (changed('class') || (changed('style') && hasLostAnchor(layer))) layer.place();
    if (changed(null)) observeSizes();

    const hosts = records.filter((record) => record.target !== element);
    if (hosts.length > 0) stacking.notice(hosts.flatMap(({ addedNodes }) => [...addedNodes]));
    if (hosts.some(({ attributeName }) => attributeName !== 'style')) reviewSoon();
    // What was just done to the layer and its anchor is no news.
    mutations.takeRecords();
  }

  const mutations = new MutationObserver(onMutations);
  if (element.parentNode !== parent) layer.insert();
  for (const root of [target, parent]) {
    mutations.observe(root, {
      childList: true,
      subtree: true,
      attributeFilter: WATCHED_ATTRIBUTES,
    });
  }
  observeSizes();
  review();

  signal.addEventListener('abort', () => {
    mutations.disconnect();
    resizes.disconnect();
    reviewSoon.clear();
  });
}
