import { warnOnce } from '../core/warn.js';

/** Calls `start` once, when the element is within `reach` pixels of the screen. */
export function whenNear(element: Element, reach: number, start: () => Promise<void>): void {
  const sightings = new IntersectionObserver(
    (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      sightings.disconnect();
      start().catch((cause) => warnOnce('a part of the page did not load', cause));
    },
    { rootMargin: `${reach}px` },
  );
  sightings.observe(element);
}
