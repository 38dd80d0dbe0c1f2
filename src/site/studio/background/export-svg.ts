import { orbsSvg, type ResolvedOptions } from 'orbfield';
import { SVG_NAMESPACE } from '../../../core/markup.js';
import type { Size } from '../../../core/size.js';
import { COARSEST, zoomedScale } from './pattern-zoom.js';

/**
 * An SVG with a finish's pattern as a box of that height shows it. `orbsSvg` knows no box, and
 * takes a pixel for a CSS pixel.
 */
export function svgAsShown(
  options: ResolvedOptions & { time: number },
  boxHeight: number,
  size: Size,
): string {
  if (options.finish === 'none') return orbsSvg({ ...options, ...size });

  const wantedScale = (options.finishScale * size.height) / boxHeight;
  // A pattern that is coarser than the option allows is drawn smaller, and then enlarged.
  const share = Math.min(COARSEST / wantedScale, 1);
  const width = Math.round(size.width * share);
  const height = Math.round(size.height * share);
  const finishScale = zoomedScale(options.finishScale, height / boxHeight);
  const drawing = orbsSvg({ ...options, width, height, finishScale });
  if (share === 1) return drawing;
  const box = `width="${size.width}" height="${size.height}" viewBox="0 0 ${width} ${height}"`;
  return `<svg xmlns="${SVG_NAMESPACE}" ${box} preserveAspectRatio="none">${drawing}</svg>`;
}
