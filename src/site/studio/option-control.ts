// The control that an option's declaration calls for.
import { isHexColor } from '../../core/hex-color.js';
import { choiceLabelOf } from '../../core/labels.js';
import type { Described } from '../../core/options.js';
import { el } from './dom.js';
import type { SharedState, Store } from './store.js';
import {
  colorField,
  menu,
  type OnInput,
  segmented,
  slider,
  textField,
  toggle,
  type Widget,
} from './widgets.js';

/** More choices than this do not fit side by side. */
const MAX_SEGMENTS = 4;

/** The choices that stand for a value that is left to the seed, and for one that is a colour. */
const ANY = 'any';
const COLOR = 'colour';

const FIRST_COLOR = '#ffffff';

function stack(...widgets: Widget<unknown>[]): HTMLElement {
  return el('div', { class: 'stack' }, ...widgets.map(({ element }) => element));
}

/** A row of the choices, or a menu if they are many. */
export function chooser(
  option: Described,
  choices: readonly string[],
  onInput: OnInput<string>,
): Widget<string> {
  if (choices.length > MAX_SEGMENTS)
    return menu(option.label, choices, onInput, option.choiceLabels);
  const labels = choices.map((choice) => [choice, choiceLabelOf(option, choice)]);
  return segmented<string>(option.label, Object.fromEntries(labels), onInput);
}

/** For an option without a default: a switch, and the field while that is on. */
function switchable(
  { label, control }: Described,
  field: Widget<unknown>,
  onInput: OnInput<unknown>,
  usualStart: unknown,
): Widget<unknown> {
  let lastValue = control?.start ?? usualStart;
  const switchLabel = control?.switchLabel ?? `Own ${label.toLowerCase()}`;
  const onOff = toggle(switchLabel, (isOn) => onInput(isOn ? lastValue : undefined));
  return {
    element: stack(onOff, field),
    show(value) {
      onOff.show(value !== undefined);
      field.element.hidden = value === undefined;
      lastValue = value ?? lastValue;
      field.show(lastValue);
    },
  };
}

function numberWidget(option: Described, onInput: OnInput<unknown>): Widget<unknown> {
  const amount = slider(option.label, option as Described<number>, onInput, option.control);
  return option.default === undefined ? switchable(option, amount, onInput, option.min) : amount;
}

function colorWidget(
  option: Described,
  onInput: OnInput<unknown>,
  suggestColor: () => unknown,
): Widget<unknown> {
  const { label, choices } = option;
  if (!choices) return switchable(option, colorField(label, onInput), onInput, FIRST_COLOR);
  const kind = chooser(option, [...choices, COLOR], (choice) =>
    onInput(choice === COLOR ? suggestColor() : choice),
  );
  const color = colorField(`${label} colour`, onInput);
  return {
    element: stack(kind, color),
    show(value) {
      const isColor = isHexColor(value);
      kind.show(isColor ? COLOR : `${value}`);
      color.element.hidden = !isColor;
      if (isColor) color.show(value);
    },
  };
}

function choiceWidget(option: Described, onInput: OnInput<unknown>): Widget<unknown> {
  const { label, choices = [] } = option;
  const [off, on] = choices;
  if (choices.length === 2 && off === 'none') {
    const onOff = toggle(label, (isOn) => onInput(isOn ? on : off));
    return { element: onOff.element, show: (value) => onOff.show(value === on) };
  }
  if (option.default !== undefined) return chooser(option, choices, onInput);
  const { element, show } = chooser(option, [ANY, ...choices], (choice) =>
    onInput(choice === ANY ? undefined : choice),
  );
  return { element, show: (value) => show(`${value ?? ANY}`) };
}

function textWidget(option: Described, onInput: OnInput<unknown>): Widget<unknown> {
  const clear = (): void => onInput(undefined);
  const { element, show } = textField(option.label, option as Described<string>, onInput, clear);
  return { element, show: (value) => show(`${value ?? ''}`) };
}

function widgetFor(
  option: Described,
  onInput: OnInput<unknown>,
  suggestColor: () => unknown,
): Widget<unknown> {
  if (option.type === 'flag') return toggle(option.label, onInput);
  if (option.type === 'number') return numberWidget(option, onInput);
  if (option.type === 'color') return colorWidget(option, onInput, suggestColor);
  if (option.type === 'choice') return choiceWidget(option, onInput);
  if (option.type === 'text') return textWidget(option, onInput);
  throw new Error(`orbfield: "${option.label}" needs a control of its own`);
}

/**
 * A control that sets one of the store's settings, and follows it.
 * @param suggestColor Gives the value when a keyword gives way to a colour.
 */
export function optionControl<State extends SharedState>(
  store: Store<State>,
  name: keyof State,
  option: Described,
  suggestColor = (): unknown => option.control?.start ?? FIRST_COLOR,
): HTMLElement {
  const onInput: OnInput<unknown> = (value, gesture) =>
    store.set({ [name]: value } as Partial<State>, gesture);
  const widget = widgetFor(option, onInput, suggestColor);
  store.watchValue((state) => state[name] ?? option.default, widget.show);
  return widget.element;
}
