import type { PictureContext } from './context.js';
import { isMarkup } from './formats.js';
import { correctRaster } from './raster.js';

/** A file that Takumi draws as a browser draws the given one. It is the same file, if that will do. */
export async function correctPicture(
  bytes: Uint8Array,
  context: PictureContext,
): Promise<Uint8Array> {
  if (!isMarkup(bytes)) return correctRaster(bytes, context);
  // The parsers of XML and CSS load only for a card that needs them.
  const { correctSvg } = await import('./svg/correct-svg.js');
  return correctSvg(bytes, context, correctPicture);
}
