import { type BlockType, usualPadding } from '../../../avatar/styles/identicon.js';
import type { ShapeType } from '../../../avatar/styles/shapes.js';
import { type Declaration, wholeOption } from '../../../core/options.js';
import { colorField, menu, slider, textField, toggle } from '../widgets.js';
import { bound } from './bound.js';
import type { AvatarStore, StyleSetting } from './settings.js';

/** A menu's choice for an option that is left to the seed. */
const ANY = 'any';

const LABELS: Partial<Record<StyleSetting, string>> = {
  multicolor: 'A colour per block',
  text: 'Own text',
  letters: 'Letters',
};

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** A switch for each kind of shape. The last one that is on stays on. */
function shapeTypeControls(store: AvatarStore, all: ShapeType[]): HTMLElement[] {
  const current = (): readonly ShapeType[] => store.state.shapeTypes ?? all;
  return all.map((type) => {
    const widget = toggle(`${capitalised(type)}s`, (isOn) => {
      const shapeTypes = all.filter((other) => (other === type ? isOn : current().includes(other)));
      if (shapeTypes.length > 0) store.set({ shapeTypes });
      else widget.show(true);
    });
    store.watchValue(() => current().includes(type), widget.show);
    return widget.element;
  });
}

/** A slider for each type of block. The last one above zero stays there. */
function blockControls(store: AvatarStore, usual: Record<BlockType, number>): HTMLElement[] {
  const current = (): Partial<typeof usual> => store.state.blocks ?? usual;
  return (Object.keys(usual) as BlockType[]).map((type) => {
    function onInput(weight: number, gesture: unknown): void {
      const blocks = { ...current(), [type]: weight };
      if (Object.values(blocks).some(Boolean)) store.set({ blocks }, gesture);
      else widget.show(current()[type] ?? 0);
    }
    const widget = slider(capitalised(type), wholeOption(0, 100), onInput, { max: 10 });
    store.watchValue(() => current()[type] ?? 0, widget.show);
    return widget.element;
  });
}

function optionalColor(store: AvatarStore, name: 'accent', label: string): HTMLElement[] {
  const starter = '#ffcf3f';
  const own = toggle(`Own ${name} colour`, (on) => store.set({ [name]: on ? starter : undefined }));
  const field = bound<string>(
    store,
    name,
    (set) => colorField(label, set),
    () => starter,
  );
  store.watchValue(
    (state) => state[name] !== undefined,
    (isOn) => {
      own.show(isOn);
      field.hidden = !isOn;
    },
  );
  return [own.element, field];
}

export function styleControl(
  store: AvatarStore,
  name: StyleSetting,
  declaration: Declaration,
): HTMLElement | HTMLElement[] {
  const label = LABELS[name] ?? capitalised(name);
  const initial = declaration.default;
  if (name === 'shapeTypes') return shapeTypeControls(store, initial as ShapeType[]);
  if (name === 'blocks') return blockControls(store, initial as Record<BlockType, number>);
  if (name === 'accent') return optionalColor(store, name, label);
  if (name === 'padding') {
    const widget = slider(label, wholeOption(0, 45), (padding, gesture) =>
      store.set({ padding }, gesture),
    );
    store.watchValue(
      (state) => [state.padding ?? usualPadding(state.avatarShape)].flat()[0] as number,
      widget.show,
    );
    return widget.element;
  }
  if (declaration.type === 'flag')
    return bound<boolean>(
      store,
      name,
      (set) => toggle(label, set),
      () => false,
    );
  if (declaration.type === 'number') {
    return bound<number>(
      store,
      name,
      (set) => slider(label, declaration as Declaration<number>, set),
      () => initial as number,
    );
  }
  if (declaration.type === 'text') {
    return bound<string>(
      store,
      name,
      (set) => textField(label, declaration as Declaration<string>, set, () => set(undefined)),
      () => '',
    );
  }
  // A cell may be a function too, which no menu can offer.
  const choices = declaration.choices ?? ['square', 'circle'];
  const offered = initial === undefined ? [ANY, ...choices] : choices;
  return bound<string>(
    store,
    name,
    (set) => menu(label, offered, (choice) => set(choice === ANY ? undefined : choice)),
    () => (initial as string | undefined) ?? ANY,
  );
}
