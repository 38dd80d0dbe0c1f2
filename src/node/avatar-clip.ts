import { OUTLINES } from '../avatar/outlines.js';
import type { Size } from '../orbs/raster.js';

/** The clip that `renderSpec` puts around a whole avatar. */
const OUTER_CLIP =
  /^(<svg [^>]*>(?:<title>[^<]*<\/title>)?)<clipPath id="[^"]*"><path d="([^"]*)"\/><\/clipPath><g clip-path="[^"]*">/;

/**
 * Takes an avatar's shape out of its SVG, where it would cost three more layers of the picture's
 * size. It becomes a CSS `clip-path` in pixels; or, on white, white corners.
 */
export function withoutClip(
  svg: string,
  { width, height }: Size,
  isOnWhite: boolean,
): { src: string; clipPath?: string } {
  const outline = OUTER_CLIP.exec(svg)?.[2];
  if (!outline) return { src: svg };
  const src = svg.replace(OUTER_CLIP, '$1<g>');
  if (isOnWhite) {
    const corners = `<path d="${OUTLINES.square}${outline}" fill-rule="evenodd" fill="#fff"/>`;
    return { src: src.replace(/<\/svg>$/, `${corners}$&`) };
  }
  if (outline === OUTLINES.circle) return { src, clipPath: 'ellipse(50% 50%)' };
  // The other outlines are absolute points alone.
  const scaled = outline.replace(
    /(\d+) (\d+)/g,
    (_, x, y) => `${(x * width) / 100} ${(y * height) / 100}`,
  );
  return { src, clipPath: `path("${scaled}")` };
}
