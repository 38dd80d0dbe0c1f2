import type { LookName } from 'orbfield';
import { readLink } from './link.js';
import { PageBackground } from './page-background.js';

const page = new PageBackground(readLink(location.search));
document.getElementById('randomise')?.addEventListener('click', () => page.randomise());
document.getElementById('looks')?.addEventListener('change', ({ target }) => {
  page.choose({ look: (target as HTMLInputElement).value as LookName });
});

// The still is showing. The other controls, and WebGL, are not worth holding up the first paint for.
page.orbs.pause();
new PerformanceObserver((_, observer) => {
  observer.disconnect();
  import('./controls.js').then(({ connectControls }) => connectControls(page));
}).observe({ type: 'paint', buffered: true });
