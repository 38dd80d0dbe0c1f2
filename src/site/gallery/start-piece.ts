import { createOrbs, type Orbs } from 'orbfield';
import { optionsOf, PIECES, type Piece } from './pieces.js';

/** Puts the live picture behind one piece of the gallery. */
export function startPiece(element: HTMLElement): Orbs {
  const piece = PIECES.find(({ name }) => name === element.dataset.piece) as Piece;
  return createOrbs(element.querySelector('.picture') as HTMLElement, {
    ...optionsOf(piece),
    avoid: element.querySelectorAll('.words'),
    cssTarget: element,
  });
}
