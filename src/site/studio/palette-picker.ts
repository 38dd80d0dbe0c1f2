import { capitalised } from '../../core/labels.js';
import { el } from './dom.js';
import { radioGroup } from './radio-group.js';
import { type PaletteName, READY_PALETTES } from './ready-palettes.js';
import { isSame, type Store } from './store.js';

const NAMES = Object.keys(READY_PALETTES) as PaletteName[];

function swatch(name: PaletteName): HTMLElement {
  const element = el('span', { class: 'swatch' });
  element.style.backgroundImage = `linear-gradient(100deg in oklab, ${READY_PALETTES[name].join()})`;
  return element;
}

export function palettePicker(store: Store): HTMLElement {
  const { element, show } = radioGroup(
    'Ready palettes',
    NAMES.map((name) => ({ value: name, label: capitalised(name), picture: swatch(name) })),
    (name) => store.set({ colors: READY_PALETTES[name], hue: undefined }),
  );
  element.classList.add('palettes', 'wordless');
  store.watchValue(
    ({ colors }) => NAMES.find((name) => isSame(READY_PALETTES[name], colors)),
    show,
  );
  return element;
}
