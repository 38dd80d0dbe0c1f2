import type { Declaration } from '../../../core/options.js';
import { el } from '../dom.js';
import { colorControls, paletteOf, seedControl, themeControl } from '../palette-controls.js';
import {
  colorField,
  group,
  type OnInput,
  segmented,
  slider,
  toggle,
  type Widget,
} from '../widgets.js';
import { type BackgroundStore, type OwnOption, settings } from './settings.js';

interface Presentation {
  label: string;
  group: 'Colour' | 'Orbs' | 'Motion';
  /** Where the slider should differ from the declaration. */
  limits?: { max?: number; step?: number };
  /** For an option without a default: the label of its switch, and its value when switched on. */
  optional?: { label: string; value: number };
}

export const USUAL_LOOP_SECONDS = 10;

/** What a declaration does not say. An option that is missing here is a type error. */
const PRESENTATION: Record<OwnOption, Presentation> = {
  background: { label: 'Backdrop', group: 'Colour' },
  layout: { label: 'Layout', group: 'Orbs' },
  count: { label: 'Count', group: 'Orbs' },
  size: { label: 'Size', group: 'Orbs' },
  blur: { label: 'Blur', group: 'Orbs' },
  opacity: { label: 'Opacity', group: 'Orbs' },
  grain: { label: 'Grain', group: 'Orbs' },
  avoid: { label: 'Keep clear of the text', group: 'Orbs' },
  speed: { label: 'Speed', group: 'Motion', limits: { step: 0.05 } },
  pointer: { label: 'Flee/follow', group: 'Motion', limits: { step: 0.05 } },
  maxFps: { label: 'Max fps', group: 'Motion', limits: { max: 120, step: 1 } },
  loop: {
    label: 'Seconds',
    group: 'Motion',
    limits: { max: 60, step: 1 },
    optional: { label: 'Loop without a seam', value: USUAL_LOOP_SECONDS },
  },
};

function titled(choices: readonly string[] = []): Record<string, string> {
  const title = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
  return Object.fromEntries(
    choices.map((word) => [word, word === 'center' ? 'Centre' : title(word)]),
  );
}

function stack(...widgets: Widget<never>[]): HTMLElement {
  return el('div', { class: 'stack' }, ...widgets.map(({ element }) => element));
}

function numberWidget(
  { label, limits, optional }: Presentation,
  declaration: Declaration<number>,
  onInput: OnInput<unknown>,
): Widget<number | undefined> {
  const amount = slider(label, declaration, onInput, limits);
  if (!optional) return amount;
  let lastValue = optional.value;
  const onOff = toggle(optional.label, (isOn) => onInput(isOn ? lastValue : undefined));
  return {
    element: stack(onOff, amount),
    show(value) {
      onOff.show(value !== undefined);
      amount.element.hidden = value === undefined;
      lastValue = value ?? lastValue;
      amount.show(lastValue);
    },
  };
}

function colorWidget(
  label: string,
  { choices }: Declaration,
  onInput: OnInput<unknown>,
  suggest: () => string,
): Widget<string> {
  const labels: Record<string, string> = { ...titled(choices), color: 'Colour' };
  const kind = segmented(label, labels, (choice) =>
    onInput(choice === 'color' ? suggest() : choice),
  );
  const color = colorField(`${label} colour`, onInput);
  return {
    element: stack(kind, color),
    show(value) {
      const isKeyword = !!choices?.includes(value);
      kind.show(isKeyword ? value : 'color');
      color.element.hidden = isKeyword;
      if (!isKeyword) color.show(value);
    },
  };
}

/** Two choices are a switch, and more are a row. */
function choiceWidget(
  label: string,
  { choices = [] }: Declaration,
  onInput: OnInput<unknown>,
): Widget<string> {
  if (choices.length > 2) return segmented(label, titled(choices), onInput);
  const onOff = toggle(label, (isOn) => onInput(choices[Number(isOn)]));
  return { element: onOff.element, show: (value) => onOff.show(value === choices[1]) };
}

function controlFor(name: OwnOption, store: BackgroundStore): HTMLElement {
  const declaration = settings[name];
  const presentation = PRESENTATION[name];
  const onInput: OnInput<unknown> = (value, gesture) => store.set({ [name]: value }, gesture);
  const pageColor = (): string => paletteOf(store.state).background[0];

  let widget: Widget<never>;
  if (declaration.type === 'number')
    widget = numberWidget(presentation, declaration as Declaration<number>, onInput);
  else if (declaration.type === 'color')
    widget = colorWidget(presentation.label, declaration, onInput, pageColor);
  else widget = choiceWidget(presentation.label, declaration, onInput);

  store.watchValue((state) => (state[name] ?? declaration.default) as never, widget.show);
  return widget.element;
}

export function controls(store: BackgroundStore): HTMLElement {
  const own = (title: Presentation['group']): HTMLElement[] =>
    (Object.keys(PRESENTATION) as OwnOption[])
      .filter((name) => PRESENTATION[name].group === title)
      .map((name) => controlFor(name, store));
  return el(
    'div',
    { class: 'glass controls' },
    seedControl(store),
    group('Colour', ...colorControls(store), themeControl(store), ...own('Colour')),
    group('Orbs', ...own('Orbs')),
    group('Motion', ...own('Motion')),
  );
}
