import { type CardStyle, cardDeclarations, MAX_BYTES } from '../../../card/options.js';
import { messageOf } from '../../../core/message.js';
import { button, el, iconButton, uniqueId } from '../dom.js';
import { chooser, optionControl } from '../option-control.js';
import { colorControls, seedControl, themeControl } from '../palette-controls.js';
import { shownIf } from '../shown-if.js';
import { group } from '../widgets.js';
import { backgroundControls } from './background-controls.js';
import type { CardPreview, PictureName } from './preview.js';
import {
  alignmentOf,
  type CardStore,
  hasOwnPreset,
  isPoster,
  scaleOption,
  type Texts,
} from './settings.js';
import { textArea } from './text-area.js';

function textControl(store: CardStore, role: keyof Texts): HTMLElement {
  const { label } = cardDeclarations[role];
  const area = textArea(store, role);
  area.id = uniqueId();
  return el('div', { class: 'field' }, el('label', { class: 'label', for: area.id }, label), area);
}

/** Has no choice for `auto`: it shows where the seed has put the text. */
function alignControl(store: CardStore, name: 'alignX' | 'alignY'): HTMLElement {
  const option = cardDeclarations[name];
  const places = option.choices?.filter((choice) => choice !== 'auto') ?? [];
  const control = chooser(option, places, (place) => store.set({ [name]: place }));
  store.watchValue((state) => alignmentOf(state)[name], control.show);
  return control.element;
}

function fileControl(preview: CardPreview, name: PictureName): HTMLElement {
  const { label } = cardDeclarations[name];
  const noun = label.toLowerCase();
  const picker = el('input', {
    type: 'file',
    accept: 'image/png,image/jpeg,image/webp,image/gif,image/svg+xml',
    hidden: true,
  });
  const choose = button('chip', 'Choose a file', () => picker.click());
  const error = el('p', { class: 'error', 'aria-live': 'polite' });
  const remove = iconButton('close', `Remove the ${noun}`, () => use());
  remove.hidden = true;

  async function use(file?: File): Promise<void> {
    try {
      // One byte past the limit is enough to be refused, without reading a huge file.
      const bytes = await file?.slice(0, MAX_BYTES.logo + 1).arrayBuffer();
      await preview.setPicture(name, bytes && new Uint8Array(bytes));
      choose.textContent = file?.name ?? 'Choose a file';
      remove.hidden = !file;
      error.textContent = '';
      choose.focus();
    } catch (failure) {
      error.textContent = `The ${messageOf(failure).replace(name, noun)}.`;
    }
    picker.value = '';
  }
  picker.addEventListener('change', () => picker.files?.[0] && use(picker.files[0]));

  const id = uniqueId();
  return el(
    'div',
    { class: 'field', role: 'group', 'aria-labelledby': id },
    el('span', { class: 'label', id }, label),
    el('div', { class: 'logo' }, choose, remove, picker),
    error,
  );
}

/** The poster comes first, although it is not the library's default. */
const STYLE_ORDER: CardStyle[] = ['poster', 'orbs', 'shapes'];

export function cardControls(store: CardStore, preview: CardPreview): HTMLElement {
  const forPoster = (...controls: HTMLElement[]): HTMLElement => shownIf(store, isPoster, controls);
  const background = group('Background', ...backgroundControls(store));
  store.watchValue(isPoster, (isShown) => {
    background.hidden = !isShown;
  });
  return el(
    'div',
    { class: 'controls' },
    group(
      'Card',
      optionControl(store, 'cardStyle', { ...cardDeclarations.style, choices: STYLE_ORDER }),
      optionControl(store, 'cardPreset', cardDeclarations.preset),
      optionControl(store, 'cardScale', scaleOption),
      alignControl(store, 'alignX'),
      alignControl(store, 'alignY'),
    ),
    background,
    group(
      'Text',
      textControl(store, 'title'),
      textControl(store, 'subtitle'),
      textControl(store, 'site'),
      fileControl(preview, 'logo'),
      forPoster(
        textControl(store, 'label'),
        textControl(store, 'author'),
        fileControl(preview, 'authorImage'),
        textControl(store, 'date'),
      ),
    ),
    group(
      'Colour',
      shownIf(store, (state) => !hasOwnPreset(state), [
        ...colorControls(store),
        themeControl(store),
      ]),
      seedControl(store),
    ),
  );
}
