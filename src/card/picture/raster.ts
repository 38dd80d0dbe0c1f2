import type { Size } from '../../core/size.js';
import { inSrgb } from './color-space.js';
import type { PictureContext } from './context.js';
import { declaredSpace } from './declared-space.js';
import { metadataOf } from './metadata.js';
import { type Turn, turned, turnOf } from './orientation.js';
import { lookAlike, pixelsOf, pngOf, sizeOf } from './pixels.js';

const TURNED_WEBP =
  'is a WebP with an EXIF rotation, which is ignored here as it is in Chrome; save it upright';

function shrunk({ width, height }: Size, largest: Size, turn?: Turn): Size {
  const [across, down] = turn?.swaps ? [height, width] : [width, height];
  const scale = Math.min(1, largest.width / across, largest.height / down);
  return { width: Math.ceil(width * scale), height: Math.ceil(height * scale) };
}

/** The picture upright and in sRGB: as a new PNG, unless it is both already. */
export async function correctRaster(
  bytes: Uint8Array,
  { engine, largest, report }: PictureContext,
): Promise<Uint8Array> {
  const metadata = metadataOf(bytes);
  const space = declaredSpace(metadata, report);
  const declaredTurn = metadata.exif && turnOf(metadata.exif);
  if (declaredTurn && metadata.isWebp) report(TURNED_WEBP);
  const turn = metadata.isWebp ? undefined : declaredTurn;
  if (!space && !turn) return bytes;

  const stored = await pixelsOf(engine, bytes, shrunk(await sizeOf(engine, bytes), largest, turn));
  const colored = space ? inSrgb(stored, space) : stored;
  if (turn) return pngOf(engine, turned(colored, turn));
  return lookAlike(stored, colored) ? bytes : pngOf(engine, colored);
}
