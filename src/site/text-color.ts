import type { ColorPalette } from 'orbfield';

export function textColorOf(palette: ColorPalette): string {
  return palette.customProperties()['--text-color'] as string;
}
