/** Less than the gallery's heading is tall, so that the first screen starts nothing below it. */
const REACH = '200px';

/** Calls `start` once, for a visitor who scrolls towards the element. */
export function whenNear(element: Element, start: () => void): void {
  const sightings = new IntersectionObserver(
    (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      sightings.disconnect();
      start();
    },
    { rootMargin: REACH },
  );
  sightings.observe(element);
}
