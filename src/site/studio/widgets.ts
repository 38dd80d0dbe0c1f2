// Controls that know an option's declaration, but not the store.
import { withoutOpacity } from '../../core/hex-color.js';
import { clamp } from '../../core/math.js';
import type { ControlHints, Declaration } from '../../core/options.js';
import { parseColor } from '../../core/parse-color.js';
import { el, uniqueId } from './dom.js';
import { radioGroup } from './radio-group.js';

export interface Widget<Value> {
  element: HTMLElement;
  show(value: Value): void;
}

/** @param gesture Is the same for all the changes of one drag, or of one spell of typing. */
export type OnInput<Value> = (value: Value, gesture?: unknown) => void;

const FINE_STEP = 0.005;
const FINEST_RANGE = 1;
const USUAL_STEP = 0.01;

/** Gives a new token whenever the input's last change has been committed. */
function gestureOf(input: HTMLInputElement): () => unknown {
  let token = {};
  input.addEventListener('change', () => {
    token = {};
  });
  return () => token;
}

/** A radio group that looks like one switch. */
export function segmented<Value extends string>(
  label: string,
  labels: Record<Value, string>,
  onInput: OnInput<Value>,
): Widget<Value> {
  const choices = (Object.keys(labels) as Value[]).map((value) => ({
    value,
    label: labels[value],
  }));
  const { element, show } = radioGroup(label, choices, onInput);
  element.classList.add('segments');
  // The group carries the same words as its name.
  const words = el('span', { class: 'label', 'aria-hidden': 'true' }, label);
  return { element: el('div', { class: 'field' }, words, element), show };
}

/** For more choices than fit side by side. Each is shown as it is spelled, unless it has a label. */
export function menu(
  label: string,
  choices: readonly string[],
  onInput: OnInput<string>,
  labels: Readonly<Record<string, string>> = {},
): Widget<string> {
  const select = el(
    'select',
    { id: uniqueId() },
    ...choices.map((choice) => el('option', { value: choice }, labels[choice] ?? choice)),
  );
  select.addEventListener('change', () => onInput(select.value));
  return {
    element: el(
      'div',
      { class: 'field' },
      el('label', { class: 'label', for: select.id }, label),
      select,
    ),
    show(value) {
      select.value = value;
    },
  };
}

/** A text field that says what is wrong, and shows the true value again when left. */
function checkedField<Value>(
  input: HTMLInputElement,
  allowed: string,
  read: (text: string) => Value | undefined,
  onInput: OnInput<Value>,
  onEmptied?: () => void,
): { error: HTMLElement; show(text: string): void } {
  const error = el('p', { class: 'error', id: uniqueId(), 'aria-live': 'polite' });
  const gesture = gestureOf(input);
  let shown = '';
  let shownAtFocus = '';
  let typing = false;
  function setError(message: string): void {
    error.textContent = message;
    input.setAttribute('aria-invalid', `${message !== ''}`);
  }
  input.setAttribute('aria-describedby', error.id);
  input.addEventListener('input', () => {
    const value = input.value === '' ? undefined : read(input.value);
    setError(value === undefined && input.value !== '' ? `Use ${allowed}.` : '');
    if (input.value === '' && onEmptied) return onEmptied();
    if (value === undefined && onEmptied) return;
    // Text that turns out wrong must not leave its valid beginning behind.
    const applied = value ?? read(shownAtFocus);
    if (applied === undefined) return;
    // The change comes straight back through `show`, and must not rewrite half-typed text.
    typing = true;
    onInput(applied, gesture());
    typing = false;
  });
  input.addEventListener('focus', () => {
    shownAtFocus = shown;
  });
  input.addEventListener('blur', () => {
    input.value = shown;
    setError('');
  });
  return {
    error,
    show(text) {
      shown = text;
      if (!typing) input.value = text;
    },
  };
}

/** @param onEmptied For a value that may be left out; without it, an empty field keeps its last. */
export function textField(
  label: string,
  declaration: Declaration<string>,
  onInput: OnInput<string>,
  onEmptied?: () => void,
): Widget<string> {
  const input = el('input', {
    type: 'text',
    id: uniqueId(),
    spellcheck: 'false',
    autocapitalize: 'off',
    autocomplete: 'off',
  });
  const { error, show } = checkedField(
    input,
    declaration.allowed,
    declaration.read,
    onInput,
    onEmptied,
  );
  return {
    element: el(
      'div',
      { class: 'field' },
      el('label', { class: 'label', for: input.id }, label),
      input,
      error,
    ),
    show,
  };
}

/** Shows how far along a range input is, for its track to paint. */
export function showProgress(range: HTMLInputElement): void {
  const share = (range.valueAsNumber - Number(range.min)) / (Number(range.max) - Number(range.min));
  range.style.setProperty('--share', `${share}`);
}

/** @param limits Where the slider differs from the declaration; the field beside it never does. */
export function slider(
  label: string,
  declaration: Declaration<number>,
  onInput: OnInput<number>,
  limits: ControlHints = {},
): Widget<number> {
  const { min = 0, max = 1 } = declaration;
  const isWhole = declaration.read(min + USUAL_STEP) === undefined;
  const fractionStep = max - min <= FINEST_RANGE ? FINE_STEP : USUAL_STEP;
  const step = limits.step ?? (isWhole ? 1 : fractionStep);
  const range = el('input', { type: 'range', id: uniqueId(), min, max: limits.max ?? max, step });
  const number = el('input', {
    type: 'number',
    min,
    max,
    step: isWhole ? 1 : 'any',
    'aria-label': `${label}, exactly`,
  });
  let shown = min;
  // Only once it is finished: on the way to 0.5, a speed of 0 would stop the picture.
  number.addEventListener('change', () => {
    const typed = isWhole ? Math.round(number.valueAsNumber) : number.valueAsNumber;
    if (!Number.isNaN(typed)) onInput(clamp(typed, min, max));
    number.value = `${shown}`;
  });
  const gesture = gestureOf(range);
  range.addEventListener('input', () => onInput(range.valueAsNumber, gesture()));
  return {
    element: el(
      'div',
      { class: 'field slider' },
      el('label', { class: 'label', for: range.id }, label),
      range,
      number,
    ),
    show(value) {
      range.value = `${value}`;
      showProgress(range);
      shown = value;
      number.value = `${value}`;
    },
  };
}

/** A picker, and a field beside it that takes a colour as people type it. */
export function colorField(label: string, onInput: OnInput<string>): Widget<string> {
  const picker = el('input', { type: 'color', 'aria-label': `${label}, picker` });
  const text = el('input', {
    type: 'text',
    'aria-label': label,
    spellcheck: 'false',
    autocapitalize: 'off',
  });
  const typed = checkedField(text, 'hex, rgb(), hsl(), oklch() or a name', parseColor, onInput);
  const gesture = gestureOf(picker);
  picker.addEventListener('input', () => onInput(picker.value, gesture()));
  return {
    element: el('div', { class: 'color' }, picker, text, typed.error),
    show(hex) {
      // A picker knows no opacity.
      picker.value = withoutOpacity(hex);
      typed.show(hex);
    },
  };
}

export function toggle(label: string, onInput: OnInput<boolean>): Widget<boolean> {
  const input = el('input', { type: 'checkbox', role: 'switch' });
  input.addEventListener('change', () => onInput(input.checked));
  return {
    element: el('label', { class: 'toggle' }, el('span', { class: 'label' }, label), input),
    show(checked) {
      input.checked = checked;
    },
  };
}

export function group(title: string, ...children: HTMLElement[]): HTMLElement {
  return el('section', { class: 'group' }, el('h2', {}, title), ...children);
}
