import { cardTextOption, MAX_TEXT_LENGTH } from '../../../card/options.js';
import { el } from '../dom.js';
import { type CardStore, setText, type Texts, textsOf } from './settings.js';

/** A field for one of the card's texts. A spell of typing undoes as one step. */
export function textArea(store: CardStore, role: keyof Texts): HTMLTextAreaElement {
  const area = el('textarea', { rows: 1, dir: 'auto', maxlength: MAX_TEXT_LENGTH });
  let gesture = {};
  area.addEventListener('focus', () => {
    gesture = {};
  });
  // The sample is there to be typed over. A click moves the caret after the focus has come.
  for (const type of ['focus', 'click']) {
    area.addEventListener(type, () => store.state[role] === undefined && area.select());
  }
  area.addEventListener('input', () => {
    // An input method can pass `maxlength`, and a link cannot hold a NUL.
    const text = cardTextOption.read(area.value.replaceAll('\0', ''));
    if (text !== undefined) setText(store, role, text, gesture);
  });
  store.watchValue(
    (state) => textsOf(state)[role],
    (text) => {
      if (area.value !== text) area.value = text;
    },
  );
  return area;
}
