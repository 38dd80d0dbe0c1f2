import { connectAddress } from './address.js';
import { byId } from './by-id.js';
import { announce } from './copy-button.js';
import { connectLookPicker } from './look-picker.js';
import { Motion } from './motion.js';
import type { PageBackground } from './page-background.js';
import { connectSnippet } from './snippet.js';
import { whenNear } from './when-near.js';

export function connectControls(page: PageBackground): void {
  connectAddress(page);
  connectLookPicker(page);
  connectSnippet(page);
  byId('randomise').addEventListener('click', () => {
    announce(`New colours, from hue ${page.choice.hue}`);
  });

  const motion = new Motion(byId('pause'));
  motion.add(page.orbs, [...document.querySelectorAll('.window')]);
  for (const piece of document.querySelectorAll<HTMLElement>('.piece')) {
    whenNear(piece, async () => {
      const { startPiece } = await import('./gallery/start-piece.js');
      motion.add(startPiece(piece), [piece]);
    });
  }
  whenNear(byId('cards'), async () => (await import('./cards.js')).showCards(page));
  whenNear(byId('avatars'), async () => (await import('./avatars.js')).showAvatars(page));
}
