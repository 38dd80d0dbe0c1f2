import debounce from 'debounce';
import type { Orbs } from 'orbfield';
import { byId } from './by-id.js';
import { announce, copyOnClick } from './copy-button.js';
import { quoteAttribute } from './escape.js';
import { connectExamples } from './examples.js';
import { textColorOf } from './text-color.js';

/** Safari throws when the address is replaced more than 100 times in ten seconds. */
const ADDRESS_MS = 150;

function connectPalette(orbs: Orbs): void {
  const studioLinks = document.querySelectorAll<HTMLElement>('[data-studio]');
  function showPalette(): void {
    const { seed, hue } = orbs.options;
    document.querySelectorAll('.swatches li').forEach((swatch, index) => {
      swatch.textContent = orbs.palette.colors[index] as string;
    });
    byId('snippet-seed').textContent = quoteAttribute(seed);
    byId('snippet-hue').textContent = `"${hue}"`;
    byId('snippet-theme').textContent = `"${orbs.palette.theme}"`;
    const ink = textColorOf(orbs.palette);
    byId('snippet-style').textContent = `"height: 90vh; padding: 1rem; color: ${ink}"`;
    const studio = new URLSearchParams({
      seed,
      hue: `${hue}`,
      theme: orbs.palette.theme,
      background: 'gradient',
    });
    for (const link of studioLinks) {
      link.setAttribute('href', `studio/?${studio}${link.dataset.studio}`);
    }
  }
  showPalette();
  orbs.addEventListener('change', showPalette);

  function saveLink(): void {
    const url = new URL(location.href);
    url.searchParams.set('seed', orbs.options.seed);
    url.searchParams.set('hue', `${orbs.options.hue}`);
    history.replaceState(null, '', url);
  }
  // So that Back, from the studio, returns to this picture.
  for (const link of studioLinks) link.addEventListener('click', saveLink);
  const saveLinkSoon = debounce(saveLink, ADDRESS_MS);
  byId('randomise').addEventListener('click', () => {
    announce(`New colours, from hue ${orbs.palette.hue}`);
    if (!saveLinkSoon.isPending) saveLink();
    saveLinkSoon();
  });
}

function connectPause(orbs: Orbs): void {
  const button = byId('pause');
  function showState(): void {
    button.classList.toggle('paused', orbs.paused);
    button.classList.toggle('idle', !orbs.paused && !orbs.playing);
    button.setAttribute('aria-label', `${orbs.paused ? 'Play' : 'Pause'} the background`);
  }
  showState();
  orbs.addEventListener('change', showState);
  button.addEventListener('click', () => (orbs.paused ? orbs.play() : orbs.pause()));
}

/** A section's code loads only for a visitor who scrolls towards it. */
function whenNear(section: HTMLElement, load: () => void): void {
  const sightings = new IntersectionObserver(
    (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      sightings.disconnect();
      load();
    },
    { rootMargin: '300px' },
  );
  sightings.observe(section);
}

export function connectControls(orbs: Orbs): void {
  connectPalette(orbs);
  connectPause(orbs);
  connectExamples(orbs);
  whenNear(byId('cards'), async () => (await import('./cards.js')).showCards(orbs));
  whenNear(byId('avatars'), async () => (await import('./avatars.js')).showAvatars(orbs));
  const script = new URL('embed/orbfield.js', location.href);
  byId('snippet-source').textContent = quoteAttribute(script.href);
  copyOnClick(byId('copy'), byId('snippet'));
}
