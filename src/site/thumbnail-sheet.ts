// The hero's thumbnails are cut from a picture that the build makes, so they need no look's code.
// It has a column for each look and a row for each of these hues.
const HUE_STEP = 30;

export const SHEET_HUES = Array.from({ length: 360 / HUE_STEP }, (_, row) => row * HUE_STEP);

export function rowNearest(hue: number): number {
  return Math.round(hue / HUE_STEP) % SHEET_HUES.length;
}

export function sheetFile(theme: 'light' | 'dark'): string {
  return `pictures/looks-${theme}.webp`;
}
