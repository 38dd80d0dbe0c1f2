// Keeps the layer right as its host changes.
import debounce from 'debounce';
import { HOLD_ATTRIBUTE } from './hold.js';
import { staticBranch } from './host-search.js';
import { type Layer, layersIn } from './layer.js';
import { sinkBelowHost } from './lowest-layer.js';
import { Menus } from './menus.js';
import { Neighbours } from './neighbours.js';
import { patiently } from './patiently.js';
import { spanScrollArea } from './scroll-area.js';
import { isPage } from './tree.js';
import { watchFit } from './watch-fit.js';

const SETTLE_MS = 100;
const WATCHED_ATTRIBUTES = ['class', 'style', 'hidden', 'open'];

/** Turbo replaces the body itself. A new one that has a background of its own keeps that. */
function followBody(layer: Layer): void {
  const { body } = layer.target.ownerDocument;
  if (layer.target.localName !== 'body' || !body || layer.target === body) return;
  if (layersIn(body).some(({ shadowRoot }) => shadowRoot)) layer.evict();
  else layer.moveTo(body);
}

/** Puts back what a swap of content, or a morph, has taken from the target. */
function keepLayerInTarget(layer: Layer, signal: AbortSignal): void {
  const { element } = layer;
  const { documentElement } = element.ownerDocument;
  const mutations = new MutationObserver(patiently(repair, signal));

  function repair(): void {
    mutations.disconnect();
    followBody(layer);
    if (signal.aborted) return;
    if (element.parentNode !== layer.parent) layer.insert();
    layer.stacking.renew();

    const isRoot = layer.target === documentElement;
    if (isPage(layer.target) && !isRoot) mutations.observe(documentElement, { childList: true });
    mutations.observe(layer.parent, { childList: true });
    mutations.observe(layer.target, { childList: true, attributeFilter: [HOLD_ATTRIBUTE] });
  }

  repair();
  signal.addEventListener('abort', () => mutations.disconnect());
}

/** A sheet that comes later may bring cascade layers, or styles for the target. */
function watchSheets(layer: Layer, repair: () => void, signal: AbortSignal): void {
  const repairSoon = debounce(repair, SETTLE_MS);
  const { ownerDocument } = layer.target;
  const sink = (): void => sinkBelowHost(layer.stacking.sheet);
  const onLoad = ({ target }: Event): void => {
    if (!(target as HTMLLinkElement).sheet) return;
    sink();
    repairSoon();
  };
  for (const root of new Set([ownerDocument, layer.parent.getRootNode()]))
    root.addEventListener('load', onLoad, { capture: true, signal });
  // A `<style>` is in force at once, and reports its load only later.
  const additions = new MutationObserver(sink);
  if (ownerDocument.head) additions.observe(ownerDocument.head, { childList: true, subtree: true });
  signal.addEventListener('abort', () => {
    additions.disconnect();
    repairSoon.clear();
  });
  sink();
}

/** Follows the target's layout, its content and its neighbours. Returns a way to ask for a review. */
function followLayout(layer: Layer, signal: AbortSignal): () => void {
  const { target, element, parent } = layer;
  const menus = new Menus(layer, signal);
  const neighbours = new Neighbours(layer, signal);
  const resizes = new ResizeObserver(() => reviewSoon());
  const siblings = new MutationObserver(() => reviewSoon());
  const placeAgain = patiently(() => layer.place(), signal);

  function review(): void {
    spanScrollArea(layer);
    neighbours.survey();
    menus.survey();
    sinkBelowHost(layer.stacking.sheet);
    siblings.disconnect();
    for (const { parentNode } of layer.wasStatic ? staticBranch(target) : [])
      if (parentNode) siblings.observe(parentNode, { childList: true });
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
    // A new class may position the target.
    if (changed('class')) placeAgain();
    if (changed(null)) observeSizes();

    // What is done to a layer, ours or that of a background inside, is no news.
    const hosts = records.filter((record) => record.target.nodeName !== element.nodeName);
    if (hosts.length > 0) menus.notice(hosts.flatMap(({ addedNodes }) => [...addedNodes]));
    if (hosts.some(({ attributeName }) => attributeName !== 'style')) reviewSoon();
  }

  const mutations = new MutationObserver(onMutations);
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
    for (const observer of [mutations, resizes, siblings]) observer.disconnect();
    reviewSoon.clear();
  });
  return reviewSoon;
}

export function keepLayerInPlace(layer: Layer, signal: AbortSignal): void {
  keepLayerInTarget(layer, signal);
  if (signal.aborted) return;
  const reviewSoon = isPage(layer.target) ? undefined : followLayout(layer, signal);
  const repair = (): void => {
    layer.place();
    sinkBelowHost(layer.stacking.sheet);
    reviewSoon?.();
  };
  watchSheets(layer, repair, signal);
  watchFit(layer, repair, signal);
}
