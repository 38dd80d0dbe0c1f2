// Keeps the page's own address, and its links to the studio, in step with its background.
import debounce from 'debounce';
import type { PageBackground } from './page-background.js';
import { pageLook } from './page-look.js';
import { studioLink } from './studio-link.js';

/** Safari throws when the address is replaced more than 100 times in ten seconds. */
const ADDRESS_MS = 150;

export function connectAddress(page: PageBackground): void {
  function save(): void {
    const { seed, hue, look } = page.choice;
    const url = new URL(location.href);
    url.searchParams.set('seed', seed);
    url.searchParams.set('hue', `${hue}`);
    if (look === 'orbs') url.searchParams.delete('look');
    else url.searchParams.set('look', look);
    history.replaceState(null, '', url);
  }

  const saveSoon = debounce(save, ADDRESS_MS);
  let saved = page.opening;
  page.follow(() => {
    if (page.choice.hue === saved.hue && page.choice.look === saved.look) return;
    saved = page.choice;
    if (!saveSoon.isPending) save();
    saveSoon();
  });

  // So that Back, from the studio or the docs, returns to this picture.
  for (const link of document.querySelectorAll('a:not([href^="#"])')) {
    link.addEventListener('click', save);
  }

  page.follow(() => {
    const address = studioLink(pageLook(page.choice, page.orbs.palette.theme));
    for (const link of document.querySelectorAll<HTMLElement>('[data-studio]')) {
      link.setAttribute('href', `${address}${link.dataset.studio}`);
    }
  });
}
