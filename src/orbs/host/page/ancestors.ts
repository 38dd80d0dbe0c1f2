/** The element and all that it inherits styles from, nearest first, through slots and shadow roots. */
export function selfAndAncestors(element: Element): Element[] {
  const { assignedSlot, parentElement, parentNode } = element;
  const isInFragment = parentNode?.nodeType === element.DOCUMENT_FRAGMENT_NODE;
  const parent = assignedSlot ?? (isInFragment ? (parentNode as ShadowRoot).host : parentElement);
  return parent ? [element, ...selfAndAncestors(parent)] : [element];
}
