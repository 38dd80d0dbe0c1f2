// The controls for what all editors share.
import { ColorPalette, type PaletteOptions } from 'orbfield';
import { FULL_TURN } from '../../core/math.js';
import { numberOption, seedOption } from '../../core/options.js';
import { paletteDeclarations } from '../../core/palette.js';
import { randomSeed } from '../../core/random.js';
import { button, el, iconButton } from './dom.js';
import { optionControl } from './option-control.js';
import { palettePicker } from './palette-picker.js';
import { pictureControl } from './picture-colors.js';
import type { Store } from './store.js';
import { colorField, segmented, slider, textField } from './widgets.js';

const MAX_COLORS = paletteDeclarations.colors.max as number;

/** A new colour starts this far round the wheel from the last. */
const NEW_COLOR_TURN = 40;

export function paletteOf({ seed, hue, colors, theme }: PaletteOptions): ColorPalette {
  return new ColorPalette({ seed, hue, colors, theme });
}

export function seedControl(store: Store): HTMLElement {
  const field = textField(seedOption.label, seedOption, (seed, gesture) =>
    store.set({ seed }, gesture),
  );
  store.watchValue(({ seed }) => seed, field.show);
  field.element.classList.add('seed');
  field.element.lastChild?.before(
    iconButton('shuffle', 'Shuffle the seed', () => store.set({ seed: randomSeed() })),
  );
  return field.element;
}

export function themeControl(store: Store): HTMLElement {
  return optionControl(store, 'theme', paletteDeclarations.theme);
}

function brandColors(store: Store): HTMLElement {
  const current = (): readonly string[] => store.state.colors ?? [];
  const add = button('chip', 'Add a colour', () => {
    const { hue } = new ColorPalette({ colors: current().slice(-1) });
    const [next] = new ColorPalette({ hue: (hue + NEW_COLOR_TURN) % FULL_TURN }).colors;
    store.set({ colors: [...current(), next as string] });
    focusRow(current().length - 1);
  });

  const rows = Array.from({ length: MAX_COLORS }, (_, index) => {
    const field = colorField(`Colour ${index + 1}`, (color, gesture) =>
      store.set({ colors: current().with(index, color) }, gesture),
    );
    const remove = iconButton('close', `Remove colour ${index + 1}`, () => {
      store.set({ colors: current().toSpliced(index, 1) });
      focusRow(Math.min(index, current().length - 1));
    });
    field.element.lastChild?.before(remove);
    return { ...field, remove };
  });
  function focusRow(index: number): void {
    rows[index]?.element.querySelector('input')?.focus();
  }

  store.watchValue(current, (colors) => {
    rows.forEach(({ element, show, remove }, index) => {
      const color = colors[index];
      element.hidden = !color;
      remove.hidden = colors.length === 1;
      if (color) show(color);
    });
    add.hidden = colors.length === MAX_COLORS;
  });
  return el('div', { class: 'colors' }, ...rows.map(({ element }) => element), add);
}

export function colorControls(store: Store): HTMLElement[] {
  /** Colours that were set aside come back, as long as the hue has not been moved since. */
  let aside: { hue: number; colors: readonly string[] } | undefined;
  const sources = { hue: 'From a hue', brand: paletteDeclarations.colors.label };
  const source = segmented('Palette', sources, (choice) => {
    // Either way the picture starts from where it is.
    const { hue, colors } = paletteOf(store.state);
    if (choice === 'hue') {
      aside = { hue, colors };
      store.set({ hue, colors: undefined });
    } else store.set({ colors: aside?.hue === hue ? aside.colors : colors, hue: undefined });
  });
  const hue = slider(
    paletteDeclarations.hue.label,
    numberOption(0, FULL_TURN),
    (value, gesture) => store.set({ hue: value }, gesture),
    { step: 1 },
  );
  hue.element.classList.add('hue');
  const brand = brandColors(store);

  store.watchValue((state) => state.hue ?? paletteOf(state).hue, hue.show);
  store.watchValue(
    ({ colors }) => !!colors,
    (isBrand) => {
      source.show(isBrand ? 'brand' : 'hue');
      hue.element.hidden = isBrand;
      brand.hidden = !isBrand;
    },
  );
  return [palettePicker(store), source.element, hue.element, brand, pictureControl(store)];
}
