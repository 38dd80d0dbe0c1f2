import { selfAndAncestors } from '../tree.js';

type Scheme = 'light' | 'dark';

export const THEME_ATTRIBUTES: readonly string[] = [
  'data-theme',
  'data-bs-theme',
  'data-color-mode',
  'data-color-scheme',
  'data-mode',
];

export const SCHEME_META = 'meta[name="color-scheme"]';

/** `dark`, `dark-mode` or `theme-dark`, but not `bg-dark` or `dark:underline`. */
const THEME_CLASS = /^(theme-)?(light|dark)(-mode|-theme)?$/;

/** The one scheme that the text names, as in `only dark` or `dark_dimmed`. `light dark` names none. */
function schemeIn(text: string): Scheme | undefined {
  const words = text.toLowerCase().split(/[^a-z]+/);
  const isDark = words.includes('dark');
  if (isDark === words.includes('light')) return;
  return isDark ? 'dark' : 'light';
}

function markOn(element: Element): Scheme | undefined {
  const classes = [...element.classList].filter((name) => THEME_CLASS.test(name));
  const attributes = THEME_ATTRIBUTES.map((name) => element.getAttribute(name) ?? '');
  return [classes.join(), ...attributes].map(schemeIn).find(Boolean);
}

const colorSchemeOf = (element: Element): string =>
  getComputedStyle(element).getPropertyValue('color-scheme');

/** A scheme that repeats the parent's cannot be told from an inherited one, but for these hints. */
function setsColorScheme(element: Element, parent?: Element): boolean {
  if (!parent || colorSchemeOf(parent) !== colorSchemeOf(element)) return true;
  // A theme with a name of its own, such as daisyUI's `dracula`, comes with a scheme.
  return element.hasAttribute('data-theme') || !!(element as HTMLElement).style?.colorScheme;
}

/** The theme that the page gives an element, if it gives one. The nearest statement wins. */
export function pageTheme(target: Element): Scheme | undefined {
  const colorScheme = colorSchemeOf(target);
  const scheme = schemeIn(colorScheme);
  const elements = selfAndAncestors(target);
  for (const [index, element] of elements.entries()) {
    const mark = markOn(element);
    if (mark) return mark;
    if (scheme && setsColorScheme(element, elements[index + 1])) return scheme;
  }
  // The meta tag counts only where no style names a scheme.
  if (/light|dark/.test(colorScheme)) return;
  return schemeIn(target.ownerDocument.querySelector(SCHEME_META)?.getAttribute('content') ?? '');
}
