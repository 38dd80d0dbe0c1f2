import { MAX_BYTES } from '../../../card/options.js';
import { messageOf } from '../../../core/message.js';
import { button, el, iconButton, uniqueId } from '../dom.js';
import { colorControls, seedControl, themeControl } from '../palette-controls.js';
import { group, segmented } from '../widgets.js';
import type { CardPreview } from './preview.js';
import { alignmentOf, type CardState, type CardStore, type Texts } from './settings.js';
import { textArea } from './text-area.js';

function textControl(store: CardStore, role: keyof Texts, label: string): HTMLElement {
  const area = textArea(store, role);
  area.id = uniqueId();
  return el('div', { class: 'field' }, el('label', { class: 'label', for: area.id }, label), area);
}

function choice<
  Name extends 'cardStyle' | 'cardPreset' | 'alignX' | 'alignY',
  Value extends string,
>(
  store: CardStore,
  name: Name,
  label: string,
  labels: Record<Value, string>,
  current: (state: CardState) => NoInfer<Value>,
): HTMLElement {
  const control = segmented(label, labels, (value) => store.set({ [name]: value }));
  store.watchValue(current, control.show);
  return control.element;
}

function logoControl(preview: CardPreview): HTMLElement {
  const picker = el('input', {
    type: 'file',
    accept: 'image/png,image/jpeg,image/webp,image/gif,image/svg+xml',
    hidden: true,
  });
  const choose = button('chip', 'Choose a file', () => picker.click());
  const error = el('p', { class: 'error', 'aria-live': 'polite' });
  const remove = iconButton('close', 'Remove the logo', () => use());
  remove.hidden = true;

  async function use(file?: File): Promise<void> {
    try {
      // One byte past the limit is enough to be refused, without reading a huge file.
      const bytes = await file?.slice(0, MAX_BYTES.logo + 1).arrayBuffer();
      await preview.setLogo(bytes && new Uint8Array(bytes));
      choose.textContent = file?.name ?? 'Choose a file';
      remove.hidden = !file;
      error.textContent = '';
      choose.focus();
    } catch (failure) {
      error.textContent = `The ${messageOf(failure)}.`;
    }
    picker.value = '';
  }
  picker.addEventListener('change', () => picker.files?.[0] && use(picker.files[0]));

  const id = uniqueId();
  return el(
    'div',
    { class: 'field', role: 'group', 'aria-labelledby': id },
    el('span', { class: 'label', id }, 'Logo'),
    el('div', { class: 'logo' }, choose, remove, picker),
    error,
  );
}

export function cardControls(store: CardStore, preview: CardPreview): HTMLElement {
  const styles = { orbs: 'Orbs', shapes: 'Shapes' };
  const presets = { landscape: 'Landscape', square: 'Square', story: 'Story' };
  const across = { start: 'Start', center: 'Centre', end: 'End' };
  const down = { start: 'Top', center: 'Middle', end: 'Bottom' };
  return el(
    'div',
    { class: 'glass controls' },
    group(
      'Card',
      choice(store, 'cardStyle', 'Style', styles, (state) => state.cardStyle ?? 'orbs'),
      choice(store, 'cardPreset', 'Size', presets, (state) => state.cardPreset ?? 'landscape'),
      choice(store, 'alignX', 'Across', across, (state) => alignmentOf(state).alignX),
      choice(store, 'alignY', 'Down', down, (state) => alignmentOf(state).alignY),
    ),
    group(
      'Text',
      textControl(store, 'title', 'Title'),
      textControl(store, 'subtitle', 'Subtitle'),
      textControl(store, 'site', 'Site'),
      logoControl(preview),
    ),
    group('Colour', seedControl(store), ...colorControls(store), themeControl(store)),
  );
}
