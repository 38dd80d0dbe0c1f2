// Named colours and colour spaces, without a browser. Builds for browsers swap this file for
// `color-names.browser.ts`.
import {
  converter,
  convertLrgbToRgb,
  modeA98,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeP3,
  modeProphoto,
  modeRec2020,
  modeRgb,
  modeXyz50,
  modeXyz65,
  parse,
  type Rgb,
  useMode as registerSpace,
} from 'culori/fn';
import { type Rgba, toHex } from './color.js';
import { namedColor } from './color-name-table.js';

const CSS_SPACES = [
  modeRgb,
  modeLrgb,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeOklab,
  modeOklch,
  modeP3,
  modeA98,
  modeProphoto,
  modeRec2020,
  modeXyz50,
  modeXyz65,
];
for (const space of CSS_SPACES) registerSpace(space);

const toRgb = converter('rgb');

const LINEAR_P3 = 'display-p3-linear';

function readSpace(text: string): Rgb | undefined {
  // culori lacks this one space. P3 is encoded with the same curve as sRGB.
  const color = parse(text.replace(LINEAR_P3, 'srgb-linear'));
  const isLinearP3 = color?.mode === 'lrgb' && text.includes(LINEAR_P3);
  return toRgb(isLinearP3 ? { ...convertLrgbToRgb(color), mode: 'p3' } : color);
}

function functionColor(text: string): string | undefined {
  try {
    // culori would take an opacity of `none` for 1.
    const rgb = readSpace(text.replace(/\bnone\b/g, '0'));
    const color: Rgba | undefined = rgb && [rgb.r, rgb.g, rgb.b, rgb.alpha ?? 1];
    return color?.every(Number.isFinite) ? toHex(color) : undefined;
  } catch {
    // culori throws for some mistakes, such as an unknown unit.
    return undefined;
  }
}

/** A colour's name or function in lower case, as hex. What lies outside sRGB is clipped. */
export function standardColor(text: string): string | undefined {
  return text.endsWith(')') ? functionColor(text) : namedColor(text);
}
