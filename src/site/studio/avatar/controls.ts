import { STYLE_NAMES } from '../../../avatar/styles/registry.js';
import { el } from '../dom.js';
import { optionControl } from '../option-control.js';
import { colorControls, seedControl } from '../palette-controls.js';
import { shownIf } from '../shown-if.js';
import { group, textField } from '../widgets.js';
import { type AvatarStore, idOf, settings, styleSettings } from './settings.js';
import { styleControl } from './style-controls.js';

/** Shows a sample id until one is typed. */
function idControl(store: AvatarStore): HTMLElement {
  const field = textField(settings.id.label, settings.id, (id, gesture) =>
    store.set({ id }, gesture),
  );
  store.watchValue(idOf, field.show);
  return field.element;
}

export function avatarControls(store: AvatarStore): HTMLElement {
  const control = (name: keyof typeof settings): HTMLElement =>
    optionControl(store, name, settings[name]);
  const ofStyles = STYLE_NAMES.map((style) =>
    shownIf(
      store,
      (state) => state.avatarStyle === style,
      styleSettings(style).flatMap(([name, option]) => styleControl(store, name, option)),
    ),
  );
  return el(
    'div',
    { class: 'controls' },
    group('Avatar', idControl(store), control('avatarStyle'), ...ofStyles),
    group(
      'Frame',
      control('avatarShape'),
      control('avatarBackground'),
      control('avatarSize'),
      control('animated'),
    ),
    group(
      'Samples and palette',
      seedControl(store),
      control('matchPalette'),
      shownIf(store, (state) => !!state.matchPalette, colorControls(store)),
    ),
  );
}
