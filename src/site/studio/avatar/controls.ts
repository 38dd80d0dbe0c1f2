import { text } from '../../../avatar/check.js';
import { type AvatarStyleName, commonOptions, STYLES, styleOption } from '../../../avatar/full.js';
import { el } from '../dom.js';
import { colorControls, seedControl } from '../palette-controls.js';
import { colorField, group, menu, segmented, textField, toggle } from '../widgets.js';
import { bound, onlyIf } from './bound.js';
import { type AvatarState, type AvatarStore, idOf, SIZES, styleSettings } from './settings.js';
import { styleControl } from './style-controls.js';

/** The menu's choice for a background that is a colour. */
const COLOR = 'colour';

function backgroundControls(store: AvatarStore): HTMLElement[] {
  const isColor = (state: AvatarState): boolean => !!state.avatarBackground?.startsWith('#');
  const choices = [...(commonOptions.background.choices ?? []), COLOR];
  const kinds = menu('Backdrop', choices, (choice) =>
    store.set({ avatarBackground: choice === COLOR ? '#fff4d6' : choice }),
  );
  store.watchValue(
    (state) => (isColor(state) ? COLOR : (state.avatarBackground ?? 'themed')),
    kinds.show,
  );
  const field = colorField('Backdrop colour', (color, gesture) =>
    store.set({ avatarBackground: color }, gesture),
  );
  store.watchValue(
    (state) => isColor(state) && state.avatarBackground,
    (color) => color && field.show(color),
  );
  return [kinds.element, onlyIf(store, isColor, [field.element])];
}

export function avatarControls(store: AvatarStore): HTMLElement {
  const ofStyles = (Object.keys(STYLES) as AvatarStyleName[]).map((style) =>
    onlyIf(
      store,
      (state) => state.avatarStyle === style,
      styleSettings(style).flatMap(([name, declaration]) => styleControl(store, name, declaration)),
    ),
  );
  const sizes = Object.fromEntries(SIZES.map((size) => [size, size]));
  return el(
    'div',
    { class: 'glass controls' },
    group(
      'Avatar',
      bound<string>(store, 'id', (set) => textField('Name or id', text, set), idOf),
      bound<string>(
        store,
        'avatarStyle',
        (set) => menu('Style', styleOption.choices ?? [], set),
        () => 'orb',
      ),
      ...ofStyles,
    ),
    group(
      'Frame',
      bound<string>(
        store,
        'avatarShape',
        (set) => menu('Shape', commonOptions.shape.choices ?? [], set),
        () => 'square',
      ),
      ...backgroundControls(store),
      bound<string>(
        store,
        'avatarSize',
        (set) => segmented('Size', sizes, set),
        () => '128',
      ),
      bound<boolean>(
        store,
        'animated',
        (set) => toggle('Idle motion', set),
        () => false,
      ),
    ),
    group(
      'Samples and palette',
      seedControl(store),
      bound<boolean>(
        store,
        'matchPalette',
        (set) => toggle('Match the background’s palette', set),
        () => false,
      ),
      onlyIf(store, (state) => !!state.matchPalette, colorControls(store)),
    ),
  );
}
