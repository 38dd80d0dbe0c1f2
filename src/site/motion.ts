import type { Orbs } from 'orbfield';

/** The middle fifth of the screen. */
const SPOTLIGHT = '-40% 0px';

/**
 * Decides which of the page's backgrounds move: those in the middle of the screen, unless the
 * visitor has paused them. Several large ones at once would be slow without a GPU, and the page's
 * own cannot tell by itself that the gallery hides it.
 */
export class Motion {
  readonly #button: HTMLElement;
  readonly #places = new Map<Orbs, Element[]>();
  readonly #outOfSpotlight = new Set<Element>();
  readonly #sightings = new IntersectionObserver((entries) => this.#sighted(entries), {
    rootMargin: SPOTLIGHT,
  });
  #paused = false;

  constructor(button: HTMLElement) {
    this.#button = button;
    button.addEventListener('click', () => {
      this.#paused = !this.#paused;
      button.classList.toggle('paused', this.#paused);
      button.setAttribute('aria-label', `${this.#paused ? 'Play' : 'Pause'} the background`);
      this.#direct();
    });
  }

  /** @param places The elements in which the background is seen. */
  add(orbs: Orbs, places: Element[]): void {
    this.#places.set(orbs, places);
    for (const place of places) this.#sightings.observe(place);
    orbs.addEventListener('change', () => this.#hideIdleButton());
    this.#direct();
  }

  #sighted(entries: IntersectionObserverEntry[]): void {
    for (const { target, isIntersecting } of entries) {
      if (isIntersecting) this.#outOfSpotlight.delete(target);
      else this.#outOfSpotlight.add(target);
    }
    this.#direct();
  }

  #direct(): void {
    for (const [orbs, places] of this.#places) {
      const rests = this.#paused || places.every((place) => this.#outOfSpotlight.has(place));
      if (rests && !orbs.paused) orbs.pause();
      if (!rests && orbs.paused) orbs.play();
    }
    this.#hideIdleButton();
  }

  /** Only a background that is allowed to move can tell whether it is able to. */
  #hideIdleButton(): void {
    const allowed = [...this.#places.keys()].filter((orbs) => !orbs.paused);
    if (allowed.length === 0) return;
    this.#button.classList.toggle('idle', !allowed.some((orbs) => orbs.playing));
  }
}
