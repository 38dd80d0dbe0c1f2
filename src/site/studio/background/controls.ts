import { el } from '../dom.js';
import { optionControl } from '../option-control.js';
import { colorControls, paletteOf, seedControl, themeControl } from '../palette-controls.js';
import { group } from '../widgets.js';
import { type BackgroundStore, type OwnOption, settings } from './settings.js';

/** The heading of the options that name none. */
const USUAL_GROUP = 'Picture';

export function controls(store: BackgroundStore): HTMLElement {
  const pageColor = (): string => paletteOf(store.state).background[0];
  const groups = new Map([['Colour', [...colorControls(store), themeControl(store)]]]);
  for (const [name, option] of Object.entries(settings)) {
    const title = option.group ?? USUAL_GROUP;
    const control = optionControl(store, name as OwnOption, option, pageColor);
    groups.set(title, [...(groups.get(title) ?? []), control]);
  }
  const sections = [...groups].map(([title, members]) => group(title, ...members));
  return el('div', { class: 'glass controls' }, seedControl(store), ...sections);
}
