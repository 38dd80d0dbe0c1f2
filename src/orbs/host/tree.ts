export function isPage(target: Element): boolean {
  return target.localName === 'body' || target === target.ownerDocument.documentElement;
}

/** Nearest first, through slots and shadow roots, up to but without `body`. */
export function ancestorsOf(element: Element): HTMLElement[] {
  const parent =
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot)?.host;
  return !parent || isPage(parent) ? [] : [parent as HTMLElement, ...ancestorsOf(parent)];
}

export function boxOf(element: Element | null): string {
  return JSON.stringify(element?.getBoundingClientRect());
}
