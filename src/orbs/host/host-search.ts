import { ancestorsOf } from './tree.js';

/** Bounds each search of the host's elements. */
export const MAX_INSPECTED = 2000;

export function within(root: Element): Element[] {
  return [root, ...root.querySelectorAll('*')].slice(0, MAX_INSPECTED);
}

/** The target and its ancestors, as far up as they are all static. */
export function staticBranch(target: HTMLElement): HTMLElement[] {
  const ancestors = ancestorsOf(target);
  const end = ancestors.findIndex((ancestor) => getComputedStyle(ancestor).position !== 'static');
  return [target, ...(end < 0 ? ancestors : ancestors.slice(0, end))];
}
