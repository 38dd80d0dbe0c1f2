import { el } from '../dom.js';
import {
  type BackgroundStore,
  CLEAR_CLASS,
  MAX_SAMPLE_LENGTH,
  type TextName,
  textOf,
  texts,
} from './settings.js';

/** A headline of more characters shrinks, so that it covers no more of the frame. */
const FULL_SIZE_LENGTH = 48;

/** Typed or pasted text as one line that a link can hold. */
function asOneLine(text: string): string {
  // A browser keeps a last line break in a field that has been emptied.
  const line = text.replace(/\n$/, '').replace(/[\0\r\n]+/g, ' ');
  // The cut may halve a surrogate pair.
  return line.slice(0, MAX_SAMPLE_LENGTH).replace(/\p{Cs}$/u, '');
}

/** Shows one of the sample texts, to be typed over where it stands. */
function editableText(store: BackgroundStore, name: TextName): HTMLElement {
  const { label } = texts[name];
  const element = el('div', {
    class: name,
    contenteditable: 'plaintext-only',
    role: 'textbox',
    spellcheck: 'false',
    dir: 'auto',
    'aria-label': `${label}, on the picture`,
    'data-placeholder': label,
  });
  function show(text: string): void {
    // Rewriting what has just been typed would move the caret.
    if (element.textContent === text && element.childElementCount === 0) return;
    element.textContent = text;
    if (document.activeElement === element)
      getSelection()?.collapse(element, element.childNodes.length);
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
    if (event.key !== 'Enter' || event.isComposing) return;
    event.preventDefault();
    // The text wraps by itself, but the words on either side must stay apart.
    document.execCommand('insertText', false, ' ');
  });
  element.addEventListener('input', () => {
    // biome-ignore lint/performance/useDomNodeTextContent: only this sees a pasted line break
    const text = asOneLine(element.innerText);
    show(text);
    store.set({ [name]: text }, gesture);
  });
  store.watchValue((state) => textOf(state, name), show);
  return element;
}

export function sampleText(store: BackgroundStore): HTMLElement {
  const headline = editableText(store, 'headline');
  store.watchValue(
    (state) => Math.min(Math.sqrt(FULL_SIZE_LENGTH / textOf(state, 'headline').length), 1),
    (scale) => headline.style.setProperty('--scale', `${scale}`),
  );
  return el('div', { class: `sample ${CLEAR_CLASS}` }, headline, editableText(store, 'tagline'));
}
