// The landing page's wall of avatars: every style, in a spectrum that starts at the page's hue.
import { STYLES } from '../avatar/styles/registry.js';
import { wrapHue } from '../core/math.js';
import '../embed/avatar/element.js';
import { byId } from './by-id.js';
import type { PageBackground } from './page-background.js';

/** As many as the stylesheet has room for. */
const COUNT = 36;
const COLUMNS = 12;

/** Degrees of hue from one column to the next. */
const HUE_STEP = -14;

const NAMES = ['Orb Field', 'Soft Glow', 'Blue Hour', 'New Light', 'Warm Tide', 'First Ray'];

function avatarAt(index: number): HTMLElement {
  const styles = Object.keys(STYLES);
  // Each row starts further along, so that no style stands above itself.
  const turn = index + 2 * Math.floor(index / COLUMNS);
  const avatar = document.createElement('orb-avatar');
  avatar.setAttribute('avatar-style', styles[turn % styles.length] as string);
  avatar.setAttribute('name', NAMES[Math.floor(index / styles.length) % NAMES.length] as string);
  avatar.setAttribute('shape', 'squircle');
  return avatar;
}

export function showAvatars(page: PageBackground): void {
  const avatars = Array.from({ length: COUNT }, (_, index) => avatarAt(index));
  page.follow(() => {
    const { seed, hue } = page.choice;
    avatars.forEach((avatar, index) => {
      avatar.setAttribute('seed', `${index} ${seed}`);
      avatar.setAttribute('hue', `${wrapHue(hue + (index % COLUMNS) * HUE_STEP)}`);
    });
  });
  byId('avatar-wall').append(...avatars);
}
