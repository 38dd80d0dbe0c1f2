// Gives an element a property for each of its options.
import { attributesOf, type GivenOptions, type OptionTable } from './given-options.js';

/** Lets the elements' modules load on a server, where there are none to define. */
export const BaseElement: typeof HTMLElement =
  globalThis.HTMLElement ?? (class {} as typeof HTMLElement);

export function observedAttributesOf(table: OptionTable): string[] {
  return Object.keys(table).flatMap(attributesOf);
}

/**
 * Where every element has the name already, as with `blur()` and `title`, the option is set through
 * it, but reading it gives what it always has.
 */
export function defineOptionProperties<Host extends HTMLElement>(
  prototype: Host,
  table: OptionTable,
  optionsOf: (element: Host) => GivenOptions,
): void {
  const native = BaseElement.prototype;
  for (const name of Object.keys(table)) {
    const isNative = name in native;
    Object.defineProperty(prototype, name, {
      configurable: true,
      enumerable: true,
      get(this: Host): unknown {
        if (isNative) return Reflect.get(native, name, this);
        // Tools that inspect a class read its properties without an element.
        return Object.hasOwn(this, 'constructor') ? undefined : optionsOf(this).get(name);
      },
      set(this: Host, value: unknown): void {
        // A method that is replaced, as by a test's spy, stays a method.
        if (isNative && typeof value === 'function') replaceMethod(this, name, value);
        else optionsOf(this).set(name, value);
      },
    });
  }

  // To unset `maxFps`, Vue assigns 0 and then removes the attribute by the property's name.
  replaceMethod(prototype, 'removeAttribute', function (this: Host, name: string): void {
    const attributes = Object.hasOwn(table, name) ? attributesOf(name) : [name];
    for (const attribute of attributes) native.removeAttribute.call(this, attribute);
  });
}

function replaceMethod(owner: object, name: string, value: unknown): void {
  Object.defineProperty(owner, name, { value, configurable: true, writable: true });
}

/** What was assigned before the element was defined would hide the class's properties. */
export function adoptEarlyProperties(element: HTMLElement, table: OptionTable): void {
  for (const name of Object.keys(table)) {
    if (!Object.hasOwn(element, name)) continue;
    const value: unknown = Reflect.get(element, name);
    Reflect.deleteProperty(element, name);
    Reflect.set(element, name, value);
  }
}
