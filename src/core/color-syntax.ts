// What can be told about a CSS colour from its text alone.

const PAGE_FUNCTION = /(\b(var|env|if|light-dark)|--[\w-]+)\(/i;

/** `currentcolor` and the system colours, which change with the colour scheme. */
const PAGE_KEYWORD =
  /(^|[\s(,])(currentcolor|(accentcolor|canvas|field|highlight|mark|selecteditem)(text)?|(active|button|gray|link|visited)text|button(border|face))($|[\s),])/i;

/** A mix, a relative colour, or a function such as `calc()` inside another. */
const CALCULATION = /^((color-mix|contrast-color)\(|[a-z]+\((\s*from\s|.*\())/is;

/** Whether the colour may differ from one element, or one moment, to the next. */
export function dependsOnPage(color: string): boolean {
  return PAGE_FUNCTION.test(color) || PAGE_KEYWORD.test(color);
}

/** Whether it takes a browser to work the colour out. */
export function needsBrowser(color: string): boolean {
  return dependsOnPage(color) || CALCULATION.test(color);
}

/** The functions that design tokens leave out, by how their channels are written. */
const BARE_CHANNELS = {
  /** `222 47% 11%`, as in shadcn/ui. */
  hsl: /^-?[\d.]+(deg)?[\s,]+[\d.]+%/,
  /** `49% 0.31 276`, as in daisyUI 4, or `0.49 0.31 276`. */
  oklch: /^([\d.]+%|0?\.\d+)\s+[\d.]+\s/,
  /** `59 130 246` or `13, 110, 253`, as in Tailwind 3 and Bootstrap. */
  rgb: /^[\d.]+[\s,]/,
};

export const CHANNEL_FUNCTIONS: readonly string[] = /* @__PURE__ */ Object.keys(BARE_CHANNELS);

/** A variable's value, made a colour if it holds only the channels of one. */
export function withChannelsWrapped(value: string): string {
  const [name] = Object.entries(BARE_CHANNELS).find(([, pattern]) => pattern.test(value)) ?? [];
  return name ? `${name}(${value})` : value;
}

/** A `var()` whose fallback has no brackets within brackets. */
const VARIABLE_WITH_FALLBACK = /var\([^,()]*,((?:[^()]|\([^()]*\))*)\)/gi;

/** The colour as it would be if none of its variables were set. */
export function withFallbacks(color: string): string {
  const replaced = color.replace(VARIABLE_WITH_FALLBACK, '$1');
  return replaced === color ? withChannelsWrapped(color.trim()) : withFallbacks(replaced);
}

/** The names of the custom properties that the text reads. */
export function variablesIn(text: string): string[] {
  return text.match(/--[^\s,()]+/g) ?? [];
}
