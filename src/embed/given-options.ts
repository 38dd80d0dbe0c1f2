import { kebabCase, readOptionText } from '../core/option-text.js';
import { type Declaration, describe } from '../core/options.js';
import { attributeText } from './attribute-text.js';

/** An element's options, by the names of their properties. */
export type OptionTable = Readonly<Record<string, Declaration>>;

/** React 18, and React on a server, write `maxFps` as an attribute, which HTML reads as `maxfps`. */
export function attributesOf(name: string): string[] {
  return [...new Set([kebabCase(name), name.toLowerCase()])];
}

/** A value that was assigned to a property, and what its attribute became. */
interface Assigned {
  value: unknown;
  text: string | null;
}

/**
 * The options that an element has been given. They live in its attributes, so that clones and
 * selectors see them, unless they cannot be written as text. The last to be set wins.
 */
export class GivenOptions {
  readonly #element: HTMLElement;
  readonly #table: OptionTable;
  readonly #onChange: () => void;
  readonly #assigned = new Map<string, Assigned>();
  /** The wrong value that each option was last warned about. */
  readonly #warned = new Map<string, unknown>();

  /** @param onChange Called for the changes that no attribute reports. */
  constructor(element: HTMLElement, table: OptionTable, onChange: () => void) {
    this.#element = element;
    this.#table = table;
    this.#onChange = onChange;
  }

  /** What the property gives: the value that it was assigned, or else its attribute's. */
  get(name: string): unknown {
    const assigned = this.#assigned.get(name);
    if (assigned) return assigned.value;
    const text = this.#textOf(name);
    return text === null ? null : (readOptionText(this.#declarationOf(name), text) ?? text);
  }

  set(name: string, value: unknown): void {
    const declaration = this.#declarationOf(name);
    // `hue={isTinted && 120}`, for which React has always removed the attribute.
    const isUnset = value === false && declaration.type !== 'flag';
    const given = isUnset ? null : (value ?? null);
    const text = given === null ? null : attributeText(declaration, given);
    const attribute = kebabCase(name);
    if (text !== null) this.#element.setAttribute(attribute, text);
    for (const spelling of attributesOf(name)) {
      if (text === null || spelling !== attribute) this.#element.removeAttribute(spelling);
    }
    if (given === null || typeof given === 'string') this.#assigned.delete(name);
    else this.#assigned.set(name, { value: given, text });
    if (text === null) this.#onChange();
  }

  /** Call when an attribute changes, since it then replaces what its property was assigned. */
  followAttributes(): void {
    for (const [name, { text }] of this.#assigned) {
      if (text !== this.#textOf(name)) this.#assigned.delete(name);
    }
  }

  /** The option in its normal form; `undefined` if it is unset, or wrong, which warns. */
  read<Value>(name: string, declaration: Declaration<Value>): Value | undefined {
    const given = this.#givenFor(name);
    if (given === undefined) return undefined;
    const value =
      typeof given === 'string' ? readOptionText(declaration, given) : declaration.read(given);
    if (value === undefined) this.warn(name, declaration.allowed);
    return value;
  }

  /** Says once that the option's present value is wrong. */
  warn(name: string, allowed: string): void {
    const given = this.#givenFor(name);
    // Not at once: to unset a number, Vue assigns 0 and then removes the attribute.
    queueMicrotask(() => {
      if (given !== this.#givenFor(name) || given === this.#warned.get(name)) return;
      this.#warned.set(name, given);
      const complaint = `${kebabCase(name)} must be ${allowed}, not ${describe(given)}`;
      console.warn(`orbfield: ${complaint}; using the default`);
    });
  }

  #declarationOf(name: string): Declaration {
    return this.#table[name] as Declaration;
  }

  #textOf(name: string): string | null {
    const texts = attributesOf(name).map((attribute) => this.#element.getAttribute(attribute));
    return texts.find((text) => text !== null) ?? null;
  }

  #givenFor(name: string): unknown {
    const assigned = this.#assigned.get(name);
    return this.#textOf(name) ?? (assigned?.text === null ? assigned.value : undefined);
  }
}
