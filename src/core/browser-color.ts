// Reads a browser's own spelling of a colour. Pixels would not do: they lose a translucent
// colour's precision, and some browsers add noise to them against fingerprinting.
import { BYTE, toHex } from './color.js';
import { isHexColor } from './hex-color.js';

const SRGB = /^(rgba?\(|color\(srgb )(.*)\)$/;

function fromSrgbText(text = ''): string | undefined {
  if (isHexColor(text)) return text;
  const [, opening, inside] = SRGB.exec(text) ?? [];
  if (!opening || !inside) return;
  const full = opening.startsWith('rgb') ? BYTE : 1;
  // A component may be `none`, which counts as 0.
  const components = inside.split(/[\s,/]+/).map((component) => Number(component) || 0);
  const [red = 0, green = 0, blue = 0, alpha = 1] = components;
  return toHex([red / full, green / full, blue / full, alpha]);
}

/**
 * Any CSS colour as hex, clipped to sRGB.
 * @param write Gives a colour as the browser writes it back, or `undefined` if it is not one.
 */
export function hexByBrowser(
  color: string,
  write: (color: string) => string | undefined,
): string | undefined {
  const written = write(color);
  if (!written) return;
  // A browser keeps a colour in its own space, unless it is mixed in another.
  return fromSrgbText(written) ?? fromSrgbText(write(`color-mix(in srgb,${written},${written})`));
}
