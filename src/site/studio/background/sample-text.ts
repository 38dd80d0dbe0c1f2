import { el } from '../dom.js';
import { type BackgroundStore, CLEAR_CLASS, type TextName, textOf, texts } from './settings.js';

/** Shows one of the sample texts, to be typed over where it stands. */
function editableText(store: BackgroundStore, name: TextName): HTMLElement {
  const { label, read } = texts[name];
  const element = el('div', {
    class: name,
    contenteditable: 'plaintext-only',
    role: 'textbox',
    spellcheck: 'false',
    dir: 'auto',
    'aria-label': `${label}, on the picture`,
    'data-placeholder': label,
  });
  // A link cannot hold a NUL, and the text is one paragraph.
  const typed = (): string => element.textContent.replace(/[\0\r\n]+/g, ' ');
  function show(): void {
    const text = textOf(store.state, name);
    // Rewriting what has just been typed would move the caret.
    if (typed() !== text) element.textContent = text;
  }

  let gesture = {};
  element.addEventListener('focus', () => {
    gesture = {};
  });
  // The sample is there to be typed over. A click moves the caret after the focus has come.
  for (const type of ['focus', 'click']) {
    element.addEventListener(type, () => {
      if (store.state[name] === undefined) getSelection()?.selectAllChildren(element);
    });
  }
  element.addEventListener('keydown', (event) => {
    if (event.key === 'Enter' && !event.isComposing) event.preventDefault();
  });
  element.addEventListener('input', () => {
    // A browser keeps a line break in a field that has been emptied.
    if (element.textContent === '\n' || element.textContent === '') element.replaceChildren();
    const text = read(typed());
    if (text !== undefined) store.set({ [name]: text }, gesture);
  });
  // Text that is too long for a link was not kept.
  element.addEventListener('blur', show);
  store.watchValue((state) => textOf(state, name), show);
  return element;
}

export function sampleText(store: BackgroundStore): HTMLElement {
  return el(
    'div',
    { class: `sample ${CLEAR_CLASS}` },
    editableText(store, 'headline'),
    editableText(store, 'tagline'),
  );
}
