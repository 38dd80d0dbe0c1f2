import { ignoredBy } from '../../../orbs/looks/library.js';
import { el } from '../dom.js';
import { optionControl } from '../option-control.js';
import { colorControls, paletteOf, seedControl, themeControl } from '../palette-controls.js';
import { group } from '../widgets.js';
import { type BackgroundStore, type OwnOption, settings } from './settings.js';

/** The heading of the options that name none. */
const USUAL_GROUP = 'Picture';

export function controls(store: BackgroundStore): HTMLElement {
  const pageColor = (): string => paletteOf(store.state).background[0];
  const leading = [seedControl(store)];
  const groups = new Map([['Colour', [...colorControls(store), themeControl(store)]]]);
  for (const [name, option] of Object.entries(settings)) {
    const title = option.group ?? USUAL_GROUP;
    const control = optionControl(store, name as OwnOption, option, pageColor);
    if (name === 'look') {
      leading.unshift(control);
      continue;
    }
    store.watchValue(
      ({ look = 'orbs' }) => ignoredBy(look).includes(name),
      (isIgnored) => {
        control.hidden = isIgnored;
      },
    );
    groups.set(title, [...(groups.get(title) ?? []), control]);
  }
  const sections = [...groups].map(([title, members]) => group(title, ...members));
  return el(
    'div',
    { class: 'glass controls' },
    el('div', { class: 'stack' }, ...leading),
    ...sections,
  );
}
