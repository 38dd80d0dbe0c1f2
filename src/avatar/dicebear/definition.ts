// What `@dicebear/core` does not do for a definition: accept older spellings, and check references.

interface Element {
  type: string;
  name?: string;
  attributes?: Record<string, unknown>;
  children?: Element[];
}

interface Component {
  extends?: string;
  variants?: Record<string, { elements: Element[] }>;
}

export interface Definition {
  canvas: { elements: Element[] };
  components?: Record<string, Component>;
}

export const MAX_DEFINITION_LENGTH = 5_000_000;

/** A browser draws every element of every use, so a small file could ask for billions. */
const MAX_DRAWN_ELEMENTS = 50_000;
const MAX_NESTING = 64;

const REFERENCES = ['color', 'component', 'variable'];
const ROOT_ATTRIBUTES = ['width', 'height', 'viewBox'];
const RANGES = ['rotate', 'scale', 'x', 'y'];

export function fail(problem: string, cause?: unknown): never {
  throw new TypeError(`orbfield: the DiceBear definition ${problem}`, { cause });
}

/** Of the controls, XML allows tabs, line ends and those from U+007F on. */
const NOT_XML = /(?![\t\n\r\x7f-\x9f])[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

/** DiceBear escapes markup, but lets through what XML cannot hold even when escaped. */
export const xmlCharacters = (text: string): string => text.replace(NOT_XML, '');

const isNumber = (value: unknown): value is number => typeof value === 'number';

function modernised(key: string, value: unknown): unknown {
  if (Array.isArray(value)) {
    const isRange = RANGES.includes(key) && [1, 2].includes(value.length) && value.every(isNumber);
    return isRange ? { min: Math.min(...value), max: Math.max(...value) } : value;
  }
  if (typeof value !== 'object' || value === null) return value;
  const { value: name, ...rest } = value as Record<string, unknown>;
  const isOld = REFERENCES.includes(rest.type as string) && typeof name === 'string';
  return isOld ? { name, ...rest } : value;
}

/** Leaves out what would make the SVG ill-formed, before DiceBear checks the rest. */
function wellFormed(key: string, value: unknown): unknown {
  if (typeof value === 'string') return xmlCharacters(value);
  const { type, attributes } = (value ?? {}) as Partial<Element>;
  if (typeof attributes !== 'object' || !attributes) return value;
  // DiceBear writes these itself, and no attribute may stand twice.
  if (key === '') for (const name of ROOT_ATTRIBUTES) delete attributes[name];
  if (type === 'component') delete attributes.href;
  return value;
}

/** A copy of the definition, or its JSON read, in the spelling of DiceBear 11. */
export function readDefinition(json: unknown): Definition {
  const text = typeof json === 'string' ? json : `${JSON.stringify(json)}`;
  if (text.length > MAX_DEFINITION_LENGTH) fail('is larger than 5 MB');
  try {
    return JSON.parse(text.replace(/^\ufeff/, ''), (key, value) =>
      wellFormed(key, modernised(key, value)),
    );
  } catch (error) {
    return fail(`is not JSON: ${(error as Error).message}`, error);
  }
}

/** Throws for a component that is unknown or includes itself. The definition must fit the schema. */
export function checkComponents({ canvas, components = {} }: Definition): void {
  const sizes = new Map<string, number>();

  function sizeOfComponent(name: string, path: string[]): number {
    const user = path.length > 0 ? `the component "${path.at(-1)}"` : 'its canvas';
    if (!Object.hasOwn(components, name)) fail(`has no component "${name}", which ${user} uses`);
    if (path.includes(name)) {
      const circle = [...path.slice(path.indexOf(name)), name].join(' → ');
      fail(`has a component that includes itself: ${circle}`);
    }
    if (path.length > MAX_NESTING) fail(`nests components more than ${MAX_NESTING} deep`);
    const { extends: source, variants = {} } = components[name] as Component;
    const within = [...path, name];
    const largestVariant = (): number =>
      Object.values(variants).reduce(
        (most, { elements }) => Math.max(most, sizeOf(elements, within)),
        0,
      );
    const size = sizes.get(name) ?? (source ? sizeOfComponent(source, within) : largestVariant());
    sizes.set(name, size);
    return size;
  }

  function sizeOf(elements: Element[], path: string[]): number {
    let size = 0;
    for (const { type, name = '', children = [] } of elements) {
      size += 1 + (type === 'component' ? sizeOfComponent(name, path) : sizeOf(children, path));
    }
    return size;
  }

  for (const name of Object.keys(components)) sizeOfComponent(name, []);
  if (sizeOf(canvas.elements, []) > MAX_DRAWN_ELEMENTS) fail('draws more than 50,000 elements');
}

/** Only these two properties are known to act on nothing but their own element. */
const HARMLESS_STYLE = /^\s*(mix-blend-mode|mask-type)\s*:\s*[\w-]+\s*;?\s*$/;

/** Whether it has CSS, or classes for a page's CSS to match, that could act beyond the picture. */
export function hasOwnCss(definition: Definition): boolean {
  let found = false;
  JSON.stringify(definition, (_, value) => {
    const { style, class: className, tabindex } = value?.attributes ?? {};
    found ||= value?.type === 'element' && value.name === 'style';
    found ||= !!(className ?? tabindex) || (style !== undefined && !HARMLESS_STYLE.test(style));
    return value;
  });
  return found;
}
