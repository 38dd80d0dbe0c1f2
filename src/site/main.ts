import { createOrbs } from 'orbfield';
import { readLink } from './link.js';

const orbs = createOrbs(document.body, {
  ...readLink(location.search),
  theme: 'auto',
  cssTarget: document.documentElement,
});
document.getElementById('randomise')?.addEventListener('click', () => orbs.randomise());

// The still is showing; the other controls are not worth holding up the first paint for.
import('./controls.js').then(({ connectControls }) => connectControls(orbs));
