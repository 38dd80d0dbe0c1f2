import { copyOnClick } from '../copy-button.js';
import { button, dialog, el } from './dom.js';
import { segmented } from './widgets.js';

export interface Snippet {
  label: string;
  advice: string;
  code(): string;
}

export const NEEDS_PACKAGE =
  'Needs the orbfield package, installed from its repository or its tarball.';

export function commandSnippet(code: () => string): Snippet {
  return {
    label: 'Command',
    advice: 'For sh, bash or zsh, with the orbfield package installed.',
    code,
  };
}

/** Splits code so that every second piece is a quoted string. */
const STRINGS = /("[^"\n]*"|'(?:\\.|[^'\\\n])*')/;

/** Adds the dialog to `place`, and gives the button that opens it. */
export function codeDialog(place: HTMLElement, snippets: Record<string, Snippet>): HTMLElement {
  const code = el('code');
  const advice = el('span');
  const copy = el('button', { type: 'button', class: 'copy', autofocus: true }, 'Copy');
  copyOnClick(copy, code);

  let chosen = Object.keys(snippets)[0] as string;
  const labels = Object.entries(snippets).map(([kind, { label }]) => [kind, label]);
  const kinds = segmented<string>('Format', Object.fromEntries(labels), show);
  function show(kind: string): void {
    const snippet = snippets[kind] as Snippet;
    chosen = kind;
    kinds.show(kind);
    advice.textContent = snippet.advice;
    const pieces = snippet.code().split(STRINGS);
    code.replaceChildren(...pieces.map((piece, index) => (index % 2 ? el('i', {}, piece) : piece)));
  }

  const element = dialog(
    'Take it with you',
    kinds.element,
    el('figure', { class: 'snippet' }, el('figcaption', {}, advice, copy), el('pre', {}, code)),
  );
  place.append(element);
  return button('button primary', 'Get the code', () => {
    show(chosen);
    element.showModal();
  });
}
