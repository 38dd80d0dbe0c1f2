import { MAX_SIDE } from '../../avatar/common-options.js';
import { LIMITS } from '../limits.js';
import { Refusal } from '../refusal.js';
import { type Copies, SMALL_SIDE } from './record.js';
import type { SharpFunction } from './sharp.js';

export const PHOTO_TYPES = ['image/jpeg', 'image/png', 'image/webp', 'image/gif'];

/** Checked before sharp sees the bytes, which would read SVG, TIFF, HEIF and more. */
const SIGNATURES = /^(\xff\xd8\xff|\x89PNG\r\n|GIF8[79]a|RIFF....WEBP)/s;
const SIGNATURE_LENGTH = 12;

/** The quality is high, because every size that is served is encoded again from this. */
const STORED = { quality: 92, smartSubsample: true, effort: 2 };

const MAX_DROPPED_BYTES = 5 * LIMITS.photoBytes;

const tooLarge = (headers = {}): Refusal =>
  new Refusal(413, 'a photo must be at most 10 MB and 50 megapixels', headers);

export function checkLength(request: Request): void {
  if (Number(request.headers.get('content-length')) > LIMITS.photoBytes) throw tooLarge();
}

export async function readBody(request: Request): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  const reader = request.body?.getReader();
  while (reader) {
    const { value } = await reader.read().catch(() => {
      throw new Refusal(400, 'the upload broke off');
    });
    if (!value) break;
    length += value.byteLength;
    // The rest is read and dropped, or the connection could carry neither the answer nor more.
    if (length <= LIMITS.photoBytes) chunks.push(value);
    else if (length > MAX_DROPPED_BYTES) throw tooLarge({ connection: 'close' });
  }
  if (length > LIMITS.photoBytes) throw tooLarge();
  return Buffer.concat(chunks);
}

/** Upright, in sRGB, without metadata, and cut to the largest square that is ever served. */
export async function normalise(
  sharp: SharpFunction,
  bytes: Buffer,
): Promise<Copies & { hasAlpha: boolean }> {
  if (!SIGNATURES.test(bytes.toString('latin1', 0, SIGNATURE_LENGTH))) {
    throw new Refusal(415, 'the body must be the bytes of a JPEG, PNG, WebP or GIF');
  }
  try {
    const image = sharp(bytes, {
      autoOrient: true,
      limitInputPixels: LIMITS.photoPixels,
      failOn: 'error',
    });
    const { width, height } = await image.metadata();
    const side = Math.min(width, height, MAX_SIDE);
    const large = await image.resize(side, side).webp(STORED).toBuffer();
    const small = await sharp(large).resize(Math.min(side, SMALL_SIDE)).webp(STORED).toBuffer();
    // The encoder drops an alpha channel that is opaque all over.
    return { small, large, hasAlpha: (await sharp(large).metadata()).hasAlpha };
  } catch (error) {
    if (/pixel limit/.test(`${error}`)) throw tooLarge();
    throw new Refusal(422, 'the photo is damaged or cut short');
  }
}
