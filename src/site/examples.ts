import { createOrbs, type Orbs, type OrbsOptions } from 'orbfield';

const EXAMPLES: Record<string, OrbsOptions> = {
  fill: { layout: 'fill', grain: 0.3, count: 14 },
  avoid: { layout: 'fill', avoid: '.kept-clear', size: 0.9, blur: 0.7 },
  pointer: { layout: 'center', pointer: 1, size: 0.75, blur: 0.06, opacity: 0.7, count: 7 },
};

/** Starts the live examples as they come into view, in step with the page's own background. */
export function connectExamples(page: Orbs): void {
  const sightings = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) {
      if (!isIntersecting) continue;
      sightings.unobserve(target);
      start(target as HTMLElement);
    }
  });

  function start(tile: HTMLElement): void {
    const { seed, hue } = page.options;
    const look = EXAMPLES[tile.dataset.example as string];
    const example = createOrbs(tile, { ...look, seed, hue, theme: 'auto', background: 'gradient' });
    function follow(): void {
      if (example.options.hue !== page.options.hue) example.update({ hue: page.options.hue });
      if (page.playing) example.play();
      else example.pause();
    }
    follow();
    page.addEventListener('change', follow);
  }

  for (const tile of document.querySelectorAll('[data-example]')) sightings.observe(tile);
}
