import { reject } from '../../core/options.js';

/** A selector is tried in the shadow root that `near` is in, and then in its document. */
export function findAll(selector: string, near: Element): Element[] {
  const nearby = (near.getRootNode() as ParentNode).querySelectorAll(selector);
  return [...(nearby.length > 0 ? nearby : near.ownerDocument.querySelectorAll(selector))];
}

export function findOne(name: string, wanted: string | Element, near: Element): HTMLElement {
  const [found] = typeof wanted === 'string' ? findAll(wanted, near) : [wanted];
  return (found as HTMLElement) ?? reject(name, 'a selector that matches an element', wanted);
}
