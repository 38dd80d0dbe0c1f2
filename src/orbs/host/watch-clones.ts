import { CLONED, ID_ATTRIBUTE, LAYER_TAG, type Layer } from './layer.js';
import { isPage } from './tree.js';

/** Reports the lifeless layer in each clone of the target, as a looping carousel makes them. */
export function watchClones(
  layer: Layer,
  onClone: (copy: Element) => void,
  signal: AbortSignal,
): void {
  const { element, target } = layer;
  if (isPage(target)) return;
  const selector = `${LAYER_TAG}[${ID_ATTRIBUTE}="${element.getAttribute(ID_ATTRIBUTE)}"]`;
  const report = (copy: Element): void => {
    if (!copy.shadowRoot && copy.matches(selector)) onClone(copy);
  };
  for (const root of new Set([target.ownerDocument, target.getRootNode() as ParentNode])) {
    root.addEventListener(CLONED, (event) => report(event.target as Element), { signal });
    root.querySelectorAll(selector).forEach(report);
  }
}
