import { type BlockType, usualPadding } from '../../../avatar/styles/identicon.js';
import type { ShapeType } from '../../../avatar/styles/shapes.js';
import { choiceLabelOf } from '../../../core/labels.js';
import { type Described, wholeOption } from '../../../core/options.js';
import { optionControl } from '../option-control.js';
import { slider, toggle } from '../widgets.js';
import { kindPicker } from './kind-picker.js';
import type { AvatarStore, StyleSetting } from './settings.js';

/** A switch for each kind of shape. The last one that is on stays on. */
function shapeTypeControls(store: AvatarStore, option: Described): HTMLElement[] {
  const all = option.choices as ShapeType[];
  const current = (): readonly ShapeType[] => store.state.shapeTypes ?? all;
  return all.map((type) => {
    const widget = toggle(choiceLabelOf(option, type), (isOn) => {
      const shapeTypes = all.filter((other) => (other === type ? isOn : current().includes(other)));
      if (shapeTypes.length > 0) store.set({ shapeTypes });
      else widget.show(true);
    });
    store.watchValue(() => current().includes(type), widget.show);
    return widget.element;
  });
}

/** A slider for each type of block. The last one above zero stays there. */
function blockControls(store: AvatarStore, option: Described): HTMLElement[] {
  const usual = option.default as Record<BlockType, number>;
  const range = wholeOption(0, option.max as number);
  const current = (): Partial<typeof usual> => store.state.blocks ?? usual;
  return (Object.keys(usual) as BlockType[]).map((type) => {
    function onInput(weight: number, gesture: unknown): void {
      const blocks = { ...current(), [type]: weight };
      if (Object.values(blocks).some(Boolean)) store.set({ blocks }, gesture);
      else widget.show(current()[type] ?? 0);
    }
    const widget = slider(choiceLabelOf(option, type), range, onInput, option.control);
    store.watchValue(() => current()[type] ?? 0, widget.show);
    return widget.element;
  });
}

/** One slider for all four sides. */
function paddingControl(store: AvatarStore, { label, max }: Described): HTMLElement {
  const widget = slider(label, wholeOption(0, max as number), (padding, gesture) =>
    store.set({ padding }, gesture),
  );
  store.watchValue(
    (state) => [state.padding ?? usualPadding(state.avatarShape)].flat()[0] as number,
    widget.show,
  );
  return widget.element;
}

export function styleControl(
  store: AvatarStore,
  name: StyleSetting,
  option: Described,
): HTMLElement | HTMLElement[] {
  if (name === 'shapeTypes') return shapeTypeControls(store, option);
  if (name === 'kind') return kindPicker(store, option);
  if (name === 'blocks') return blockControls(store, option);
  if (name === 'padding') return paddingControl(store, option);
  return optionControl(store, name, option);
}
