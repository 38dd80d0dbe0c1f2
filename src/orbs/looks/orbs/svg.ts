import type { Size } from '../../../core/size.js';
import { gradientStop, node, round, type SvgNode } from '../../../core/svg.js';
import type { Disc, DiscScene } from './scene.js';

/** The glow is drawn this many standard deviations each side of the rim, in this many steps. */
const GLOW_REACH = 2.8;
const GLOW_STEPS = 14;
const PROFILE_RINGS = 96;

/** How much of a Gaussian, centred `distance` from a disc's centre, lies on the disc. */
function blurredCover(distance: number, radius: number, blur: number): number {
  let cover = 0;
  for (let ring = 0; ring < PROFILE_RINGS; ring++) {
    // Rings of equal weight, each with the share of its length that is on the disc.
    const reach = blur * Math.sqrt(-2 * Math.log(1 - (ring + 0.5) / PROFILE_RINGS));
    const cosine = (distance ** 2 + reach ** 2 - radius ** 2) / (2 * distance * reach);
    cover += Math.abs(cosine) < 1 ? Math.acos(cosine) / Math.PI : Number(cosine < 0);
  }
  return cover / PROFILE_RINGS;
}

/** An orb as one radial gradient: close to the real blur, and far cheaper than a filter. */
export function orbNodes(
  { x, y, radius, color }: Disc,
  blur: number,
  height: number,
  id: string,
): SvgNode[] {
  const outer = radius + blur * GLOW_REACH;
  const inner = Math.max(radius - blur * GLOW_REACH, 0);
  const steps = blur > 0 ? GLOW_STEPS : 0;
  const stops = Array.from({ length: steps }, (_, step) => {
    const distance = inner + ((outer - inner) * step) / steps;
    return gradientStop(distance / outer, color, color[3] * blurredCover(distance, radius, blur));
  });
  return [
    node('radialGradient', { id }, ...stops, gradientStop(1, color, blur > 0 ? 0 : color[3])),
    node('circle', {
      cx: round(x * height, 2),
      cy: round(y * height, 2),
      r: round(outer * height, 2),
      fill: `url(#${id})`,
    }),
  ];
}

export function discNodes({ discs, blur }: DiscScene, { height }: Size, id: string): SvgNode[] {
  return discs.flatMap((disc, index) => orbNodes(disc, blur, height, `${id}-${index}`));
}
