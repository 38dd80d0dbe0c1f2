import { warnOnce } from '../core/warn.js';

/** Less than the gallery's heading is tall, so that the first screen starts nothing below it. */
const REACH = '200px';

/** Calls `start` once, for a visitor who scrolls towards the element. */
export function whenNear(element: Element, start: () => Promise<void>): void {
  const sightings = new IntersectionObserver(
    (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      sightings.disconnect();
      start().catch((cause) => warnOnce('a part of the page did not load', cause));
    },
    { rootMargin: REACH },
  );
  sightings.observe(element);
}
