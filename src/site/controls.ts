import { connectAddress } from './address.js';
import { byId } from './by-id.js';
import { announce } from './copy-button.js';
import { connectLookPicker } from './look-picker.js';
import { Motion } from './motion.js';
import type { PageBackground } from './page-background.js';
import { connectSnippet } from './snippet.js';
import { whenNear } from './when-near.js';

/** Things start this many pixels ahead of the visitor, but none from the first screen. */
const REACH = 600;
const FIRST_PIECE_REACH = 200;

export function connectControls(page: PageBackground): void {
  connectAddress(page);
  connectLookPicker(page);
  connectSnippet(page);
  byId('randomise').addEventListener('click', () => {
    announce(`New colours, from hue ${page.choice.hue}`);
  });

  const motion = new Motion(byId('pause'));
  motion.add(page.orbs, [...document.querySelectorAll('.window')]);
  document.querySelectorAll<HTMLElement>('.piece').forEach((piece, index) => {
    whenNear(piece, index === 0 ? FIRST_PIECE_REACH : REACH, async () => {
      const { startPiece } = await import('./gallery/start-piece.js');
      motion.add(startPiece(piece), [piece]);
    });
  });
  whenNear(byId('cards'), REACH, async () => (await import('./cards.js')).showCards(page));
  whenNear(byId('avatars'), REACH, async () => (await import('./avatars.js')).showAvatars(page));
}
