// The entry of a lazy chunk, for the backgrounds that follow their page's theme or colours.
import { DARK_SCHEME } from '../../../core/palette.js';
import { warnOnce } from '../../../core/warn.js';
import type { Layer } from '../layer.js';
import { selfAndAncestors } from '../tree.js';
import { addSensors } from './sensors.js';
import { SCHEME_META, THEME_ATTRIBUTES } from './theme.js';

export interface Followed {
  /** The CSS text of the colours that depend on the page. */
  colors: readonly string[];
  /** Reads the page afresh. */
  refresh(): void;
  /** Whether a colour then gave nothing. */
  isUnresolved(color: string): boolean;
}

/** Some browsers tell the sensors only of the start of an ancestor's transition or animation. */
const ENDINGS = ['transitionend', 'animationend'];

/** Most changes in a head are new styles, which the sensors judge more cheaply. */
function concernsTheme({ type, addedNodes, removedNodes }: MutationRecord): boolean {
  const isSchemeMeta = (node: Node): boolean => !!(node as Element).matches?.(SCHEME_META);
  return type === 'attributes' || [...addedNodes, ...removedNodes].some(isSchemeMeta);
}

/** Calls `refresh` now, and whenever the page may have changed. It does nothing in between. */
export function watchPage(layer: Layer, followed: Followed, signal: AbortSignal): void {
  const { ownerDocument } = layer.target;
  const heardRoots = new WeakSet<Node>();
  let ancestors: Element[] = [];

  const mutations = new MutationObserver((records) => {
    if (records.some(concernsTheme)) review();
  });

  /** The target may have moved since the last time. */
  function observeAncestors(): void {
    ancestors = selfAndAncestors(layer.target);
    mutations.disconnect();
    for (const element of ancestors) {
      mutations.observe(element, { attributeFilter: ['class', ...THEME_ATTRIBUTES] });
      hearEndingsIn(element.getRootNode());
    }
    const { head } = ownerDocument;
    const metaChanges = { childList: true, subtree: true, attributeFilter: ['content'] };
    if (head) mutations.observe(head, metaChanges);
  }

  function review(): void {
    observeAncestors();
    followed.refresh();
    // Until the page has loaded, the stylesheet with the variable may be on its way.
    if (ownerDocument.readyState !== 'complete') return;
    for (const color of followed.colors.filter(followed.isUnresolved)) {
      warnOnce('a colour is ignored until the page gives it a value', color);
    }
  }

  /** These events do not leave a shadow root. */
  function hearEndingsIn(root: Node): void {
    if (heardRoots.has(root)) return;
    heardRoots.add(root);
    const onEnding = (event: Event): void => {
      if (ancestors.includes(event.target as Element)) review();
    };
    for (const type of ENDINGS) root.addEventListener(type, onEnding, { capture: true, signal });
  }

  signal.addEventListener('abort', () => mutations.disconnect());
  globalThis.matchMedia?.(DARK_SCHEME).addEventListener('change', review, { signal });
  ownerDocument.addEventListener('readystatechange', review, { signal });
  addSensors(layer, followed.colors, review, signal);
  review();
}
