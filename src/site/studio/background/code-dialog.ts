import { copyOnClick } from '../../copy-button.js';
import { button, dialog, el } from '../dom.js';
import { segmented } from '../widgets.js';
import type { BackgroundStore } from './settings.js';
import { type SnippetKind, snippet } from './snippets.js';

const LABELS: Record<SnippetKind, string> = {
  html: 'HTML',
  javascript: 'JavaScript',
  react: 'React',
  css: 'Palette CSS',
};

const ADVICE: Record<SnippetKind, string> = {
  html: 'Paste this into any page, and put your own content inside.',
  javascript: 'Works on any element. With a bundler, import from “orbfield” instead.',
  react: 'Needs the orbfield package, installed from its repository or its tarball.',
  css: 'The palette alone, for the rest of your page.',
};

/** Splits code so that every second piece is a quoted string. */
const STRINGS = /("[^"\n]*"|'(?:\\.|[^'\\\n])*')/;

/** Adds the dialog to `place`, and gives the button that opens it. */
export function codeDialog(
  place: HTMLElement,
  store: BackgroundStore,
  currentLink: () => string,
): HTMLElement {
  const scriptUrl = new URL('../embed/orbfield.js', location.href).href;
  const code = el('code');
  const advice = el('span');
  const copy = el('button', { type: 'button', class: 'copy', autofocus: true }, 'Copy');
  const link = el('span', { class: 'address' });
  const copyLink = el('button', { type: 'button', class: 'chip' }, 'Copy the link');
  copyOnClick(copy, code);
  copyOnClick(copyLink, link);

  let chosen: SnippetKind = 'html';
  const kinds = segmented('Format', LABELS, show);
  function show(kind: SnippetKind): void {
    chosen = kind;
    kinds.show(kind);
    advice.textContent = ADVICE[kind];
    const pieces = snippet(kind, store.state, scriptUrl).split(STRINGS);
    code.replaceChildren(...pieces.map((piece, index) => (index % 2 ? el('i', {}, piece) : piece)));
  }

  const element = dialog(
    'Take it with you',
    kinds.element,
    el('figure', { class: 'snippet' }, el('figcaption', {}, advice, copy), el('pre', {}, code)),
    el('p', { class: 'share' }, link, copyLink),
  );
  place.append(element);
  return button('button primary', 'Get the code', () => {
    show(chosen);
    link.textContent = currentLink();
    element.showModal();
  });
}
