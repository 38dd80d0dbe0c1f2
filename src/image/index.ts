// `orbfield/image`: colours from a picture.
import { choosePalette } from './choose-palette.js';
import { type ImageSource, pixelsOf } from './sources.js';
import { swatchesOf } from './swatches.js';

export type { ImageSource };

/**
 * Three to five hex colours for the `colors` option, the most striking first. Waits for a picture
 * that is still loading, and rejects with the cause if it cannot be read.
 * @example orbs.update({ colors: await colorsFromImage(cover) });
 */
export async function colorsFromImage(source: ImageSource): Promise<string[]> {
  return choosePalette(swatchesOf(await pixelsOf(source)));
}
