import type { CssTarget } from './css-target.js';
import { findAll } from './find.js';
import type { Layer } from './layer.js';
import { patiently } from './patiently.js';

/** What takes the place of an element that has left the page. */
function successorOf(wanted: string | Element | undefined, layer: Layer): Element | undefined {
  if (typeof wanted === 'string') return findAll(wanted, layer.target)[0];
  return wanted?.localName === 'body' ? wanted.ownerDocument.body : undefined;
}

/**
 * Brings the CSS properties back when the host rewrites the `style` attribute, or replaces the element.
 * @param wanted Gives the `cssTarget` option.
 */
export function keepCssProperties(
  { cssTarget, layer }: { cssTarget: CssTarget; layer: Layer },
  wanted: () => string | Element | undefined,
  signal: AbortSignal,
): void {
  function repair(): void {
    const successor = cssTarget.element?.isConnected ? undefined : successorOf(wanted(), layer);
    if (successor?.isConnected) cssTarget.moveTo(successor as HTMLElement);
    cssTarget.write(undefined, true);
    styles.takeRecords();
  }
  const repairPatiently = patiently(repair, signal);
  const styles = new MutationObserver(repairPatiently);
  const removals = new MutationObserver(() => cssTarget.element?.isConnected || repairPatiently());

  function observe(): void {
    const { element } = cssTarget;
    styles.disconnect();
    removals.disconnect();
    if (!element || signal.aborted) return;
    styles.observe(element, { attributeFilter: ['style'] });
    if (element !== element.ownerDocument.documentElement)
      removals.observe(element.getRootNode(), { childList: true, subtree: true });
  }

  cssTarget.onMove = observe;
  signal.addEventListener('abort', observe);
  observe();
  repair();
}
