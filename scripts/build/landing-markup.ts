// The parts of the landing page that are written from lists, so that they are there before any script.
import { escapeMarkup } from '../../src/core/markup.js';
import { LOOK_NAMES } from '../../src/orbs/looks/library.js';
import {
  FINISH_PIECES,
  LOOK_PIECES,
  optionsOf,
  type Piece,
} from '../../src/site/gallery/pieces.js';
import { studioLink } from '../../src/site/studio-link.js';
import { stillFile } from './landing-pictures.js';

const ARROW = '<svg viewBox="0 0 24 24" aria-hidden="true"><path d="M5 12h14M13 6l6 6-6 6"/></svg>';

function lookChoice(look: string): string {
  const label = look.charAt(0).toUpperCase() + look.slice(1);
  // Without `autocomplete`, Firefox would tick an earlier visit's look after a reload.
  return `<input type="radio" name="look" value="${look}" title="${label}" aria-label="${label}" autocomplete="off">`;
}

function pieceMarkup(piece: Piece): string {
  const { name, headline, width, words } = piece;
  const options = optionsOf(piece);
  const address = `${studioLink(options)}&avoid=text`;
  return `<li class="piece ${width} ${words} ${options.theme}" data-piece="${name}">
  <div class="picture"><noscript><img src="${stillFile(piece)}" alt=""></noscript></div>
  <a href="${escapeMarkup(address)}">
    <div class="words">
      <h3>${escapeMarkup(headline)}</h3>
      <p class="opener"><b>${name}</b> Open in the studio ${ARROW}</p>
    </div>
  </a>
</li>`;
}

export function withLists(html: string): string {
  return html
    .replace('<!-- look choices -->', () => LOOK_NAMES.map(lookChoice).join(''))
    .replace('<!-- look pieces -->', () => LOOK_PIECES.map(pieceMarkup).join(''))
    .replace('<!-- finish pieces -->', () => FINISH_PIECES.map(pieceMarkup).join(''));
}
