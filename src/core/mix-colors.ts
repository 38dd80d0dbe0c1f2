import { fromHsl, type Rgba, toHsl } from './color.js';
import { hueTurn, lerp, wrapHue } from './math.js';

export function mixHues(from: number, to: number, share: number): number {
  return wrapHue(from + hueTurn(from, to) * share);
}

/** Mixes round the colour wheel, so that a fade stays vivid where RGB would pass through grey. */
export function mixColors(from: Rgba, to: Rgba, share: number): Rgba {
  // A transparent end has no colour to give, and a grey one has no hue.
  const [fromHue, fromSaturation, fromLightness] = toHsl(from[3] ? from : to);
  const [toHue, toSaturation, toLightness] = toHsl(to[3] ? to : from);
  const hue = mixHues(fromSaturation ? fromHue : toHue, toSaturation ? toHue : fromHue, share);
  return fromHsl(
    [hue, lerp(fromSaturation, toSaturation, share), lerp(fromLightness, toLightness, share)],
    lerp(from[3], to[3], share),
  );
}
