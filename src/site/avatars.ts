// The landing page's strip of avatars.
import type { Orbs } from 'orbfield';
import '../embed/avatar/element.js';

export function showAvatars(page: Orbs): void {
  function follow(): void {
    const { seed, hue } = page.options;
    document.querySelectorAll('orb-avatar').forEach((avatar, index) => {
      avatar.setAttribute('seed', `${seed} ${index}`);
      avatar.setAttribute('hue', `${hue}`);
    });
  }
  follow();
  page.addEventListener('change', follow);
}
