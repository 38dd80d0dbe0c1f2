export function isPage(target: Element): boolean {
  return target.localName === 'body' || target === target.ownerDocument.documentElement;
}

/** The element and all that it inherits styles from, nearest first, through slots and shadow roots. */
export function selfAndAncestors(element: Element): Element[] {
  const { assignedSlot, parentElement, parentNode } = element;
  const isInFragment = parentNode?.nodeType === element.DOCUMENT_FRAGMENT_NODE;
  const parent = assignedSlot ?? (isInFragment ? (parentNode as ShadowRoot).host : parentElement);
  return parent ? [element, ...selfAndAncestors(parent)] : [element];
}

/** Nearest first, up to but without `body`. */
export function ancestorsOf(element: Element): HTMLElement[] {
  const [, ...ancestors] = selfAndAncestors(element) as HTMLElement[];
  return ancestors.filter((ancestor) => !isPage(ancestor));
}

export function boxOf(element: Element | null): string {
  return JSON.stringify(element?.getBoundingClientRect());
}
