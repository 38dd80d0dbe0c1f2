import { el } from '../dom.js';
import { optionControl } from '../option-control.js';
import { colorControls, paletteOf, seedControl, themeControl } from '../palette-controls.js';
import { shownIf } from '../shown-if.js';
import { group, textField } from '../widgets.js';
import { finishPicker, lookPicker } from './picture-picker.js';
import {
  type BackgroundState,
  type BackgroundStore,
  isIgnored,
  type OwnOption,
  settings,
  type TextName,
  textOf,
  texts,
} from './settings.js';

/** The heading of the options that name none. */
const USUAL_GROUP = 'Picture';

/** These have a place of their own, and the others go under their declared headings. */
const PLACED: readonly string[] = ['look', 'finish', 'finishScale'];

const OF_MOTION: readonly string[] = ['loop', 'pointer', 'maxFps'];

function applies(name: string, state: BackgroundState): boolean {
  return !isIgnored(name, state) && !(state.speed === 0 && OF_MOTION.includes(name));
}

function textControl(store: BackgroundStore, name: TextName): HTMLElement {
  const field = textField(
    texts[name].label,
    texts[name],
    (text, gesture) => store.set({ [name]: text }, gesture),
    () => store.set({ [name]: '' }),
  );
  store.watchValue((state) => textOf(state, name), field.show);
  return field.element;
}

export function controls(store: BackgroundStore, scaleNote: HTMLElement): HTMLElement {
  const pageColor = (): string => paletteOf(store.state).background[0];
  const control = (name: OwnOption, ...notes: HTMLElement[]): HTMLElement =>
    shownIf(store, (state) => applies(name, state), [
      optionControl(store, name, settings[name], pageColor),
      ...notes,
    ]);

  const taglineNote = el(
    'p',
    { class: 'hint small-frame' },
    'At this size, the tagline shows only in full screen.',
  );

  const groups = new Map([
    [settings.look.label, [lookPicker(store)]],
    [settings.finish.label, [finishPicker(store), control('finishScale', scaleNote)]],
    ['Colour', [...colorControls(store), themeControl(store)]],
    ['Forms', [seedControl(store)]],
    ['Motion', []],
    ['Text', [textControl(store, 'headline'), textControl(store, 'tagline'), taglineNote]],
  ]);
  for (const [name, { group: title = USUAL_GROUP }] of Object.entries(settings)) {
    if (PLACED.includes(name)) continue;
    groups.set(title, [...(groups.get(title) ?? []), control(name as OwnOption)]);
  }
  const sections = [...groups].map(([title, members]) => group(title, ...members));
  return el('div', { class: 'controls' }, ...sections);
}
