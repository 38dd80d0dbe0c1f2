import { type Orbs, orbsSvg } from 'orbfield';
import { SVG_NAMESPACE } from '../../../core/markup.js';
import { gridOf, type Size } from '../../../core/size.js';
import { node, toMarkup } from '../../../core/svg.js';
import { hasFinish } from './settings.js';

/** As for a finish in `orbsSvg`. More would be tens of megabytes. */
const MAX_PIXELS = 1920 * 1080;

/** Only the orbs without a finish are shapes in an SVG. */
export function isVector({ options }: Orbs): boolean {
  return options.look === 'orbs' && !hasFinish(options);
}

function dataUrlOf(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

/** `orbsSvg` knows neither the box, which scales a pattern, nor its text. A PNG of the preview does. */
export async function svgAsShown(orbs: Orbs, size: Size): Promise<string> {
  const { options, time } = orbs;
  const needsBox = hasFinish(options) || !!options.avoid;
  if (isVector(orbs) || !needsBox) return orbsSvg({ ...options, ...size, time });

  const { width, height } = size;
  const href = await dataUrlOf(await orbs.toBlob(gridOf(width / height, height, MAX_PIXELS)));
  const scaling = options.finish === 'dither' && { 'image-rendering': 'optimizeSpeed' };
  const image = node('image', { ...size, preserveAspectRatio: 'none', ...scaling, href });
  return toMarkup(
    node('svg', { xmlns: SVG_NAMESPACE, ...size, viewBox: `0 0 ${width} ${height}` }, image),
  );
}
