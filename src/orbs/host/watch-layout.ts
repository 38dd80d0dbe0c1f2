import debounce from 'debounce';

const SETTLE_MS = 100;
const LAYOUT_EVENTS = ['load', 'transitionend', 'animationend'];

/** Calls back in each frame of a scroll, and soon after anything else that can move an element. */
export function watchLayout(target: Element, onChange: () => void, signal: AbortSignal): void {
  const { ownerDocument } = target;
  const changed = debounce(onChange, SETTLE_MS);
  const options = { capture: true, passive: true, signal };
  // The wrapper matters: `debounce` throws when its callers pass different values of `this`.
  const onEvent = (): void => changed();
  const mutations = new MutationObserver(onEvent);

  for (const root of new Set([ownerDocument, target.getRootNode()])) {
    mutations.observe(root, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    for (const type of LAYOUT_EVENTS) root.addEventListener(type, onEvent, options);
    root.addEventListener('scroll', () => onChange(), options);
  }
  ownerDocument.fonts.addEventListener('loadingdone', onEvent, options);
  ownerDocument.defaultView?.addEventListener('resize', onEvent, options);
  changed();

  signal.addEventListener('abort', () => {
    mutations.disconnect();
    changed.clear();
  });
}
