// How a colour is written. Checked options hold each one as `#rrggbb` or `#rrggbbaa`.

const WITHOUT_ALPHA = '#rrggbb'.length;

/** Tells a colour from a keyword, such as `'gradient'`, in an option that takes either. */
export const isHexColor = (value: unknown): value is string =>
  typeof value === 'string' && /^#[\da-f]{6}([\da-f]{2})?$/i.test(value);

/** True even if the opacity is `ff`. */
export const statesOpacity = (hex: string): boolean => hex.length > WITHOUT_ALPHA;

export const withoutOpacity = (hex: string): string => hex.slice(0, WITHOUT_ALPHA);
