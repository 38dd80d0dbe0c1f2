import { el, uniqueId } from './dom.js';

export interface Choice<Value extends string> {
  value: Value;
  label: string;
  /** A thumbnail or an icon. In a group of class `wordless`, it shows without its label. */
  picture?: Element;
}

/** Radio buttons that show as their labels and pictures. `show(undefined)` chooses none. */
export function radioGroup<Value extends string>(
  label: string,
  choices: Choice<Value>[],
  onInput: (value: Value) => void,
): { element: HTMLElement; show(value: Value | undefined): void } {
  const name = uniqueId();
  const element = el('div', { class: 'choices', role: 'radiogroup', 'aria-label': label });
  const radios = choices.map(({ value, label: words, picture }) => {
    const radio = el('input', { type: 'radio', name, value });
    radio.addEventListener('change', () => onInput(value));
    const caption = el('span', { class: 'caption' }, words);
    element.append(el('label', { title: picture && words }, radio, picture, caption));
    return radio;
  });
  return {
    element,
    show(value) {
      for (const radio of radios) radio.checked = radio.value === value;
    },
  };
}
