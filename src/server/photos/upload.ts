import { MAX_SIDE } from '../../avatar/common-options.js';
import { LIMITS } from '../limits.js';
import { Refusal } from '../refusal.js';
import { FORM_TYPE, readForm, type Upload } from './form.js';
import { type Copies, SMALL_SIDE } from './record.js';
import type { SharpFunction } from './sharp.js';

export const PHOTO_TYPES = ['image/jpeg', 'image/png', 'image/webp', 'image/gif', 'image/avif'];
export const PHOTO_FORMATS = 'a JPEG, PNG, WebP, GIF or AVIF';
export const PHOTO_LIMITS = '10 MB and 64 megapixels';

/** Checked before sharp sees the bytes, which would read SVG, TIFF and more. An AVIF lists its brands. */
const SIGNATURES = /^(\xff\xd8\xff|\x89PNG\r\n|GIF8[79]a|RIFF....WEBP|....ftyp(....)*avi[fs])/s;
const SIGNATURE_LENGTH = 64;

const isPhoto = (bytes: Buffer): boolean =>
  SIGNATURES.test(bytes.toString('latin1', 0, SIGNATURE_LENGTH));

/** The quality is high, because every size that is served is encoded again from this. */
const STORED = { quality: 92, smartSubsample: true, effort: 2 };

/** With room for a form's boundaries and other fields. */
const MAX_BODY_BYTES = LIMITS.photoBytes + 2 ** 16;
const MAX_DROPPED_BYTES = 5 * LIMITS.photoBytes;

const tooLarge = (headers = {}): Refusal =>
  new Refusal(413, `a photo must be at most ${PHOTO_LIMITS}`, headers);

export function checkLength(request: Request): void {
  if (Number(request.headers.get('content-length')) > MAX_BODY_BYTES) throw tooLarge();
}

async function readBody(request: Request): Promise<Buffer<ArrayBuffer>> {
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
    if (length <= MAX_BODY_BYTES) chunks.push(value);
    else if (length > MAX_DROPPED_BYTES) throw tooLarge({ connection: 'close' });
  }
  if (length > MAX_BODY_BYTES) throw tooLarge();
  return Buffer.concat(chunks);
}

/** The body itself, or the file in it if it is a form. */
export async function readUpload(request: Request): Promise<Upload> {
  const body = await readBody(request);
  const type = request.headers.get('content-type') ?? '';
  const isForm = type.toLowerCase().startsWith(FORM_TYPE) && !isPhoto(body);
  const upload = isForm ? await readForm(body, type) : { bytes: body };
  if (upload.bytes.length > LIMITS.photoBytes) throw tooLarge();
  return upload;
}

/** Upright, in sRGB, without metadata, and cut to the largest square that is ever served. */
export async function normalise(
  sharp: SharpFunction,
  bytes: Buffer,
): Promise<Copies & { hasAlpha: boolean }> {
  if (!isPhoto(bytes)) throw new Refusal(415, `the body must be the bytes of ${PHOTO_FORMATS}`);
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
