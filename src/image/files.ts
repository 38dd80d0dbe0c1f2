import { MAX_FILE_MEGABYTES } from './limits.js';
import { loadImage } from './loading.js';
import { sample } from './sample.js';
import { EmptyPicture, UnreadablePicture } from './unreadable.js';

const MEGABYTE = 1_000_000;

/** A tag, after any spaces and any byte-order mark. UTF-16 leaves NULs and replacement marks. */
const MARKUP = /^[\s\0\ufffd]*</;
const SNIFFED_BYTES = 1024;

function dataUrlOf(file: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

/** Goes by the bytes, since a file's type is often missing or wrong. */
async function decode(file: Blob): Promise<ImageBitmap | HTMLImageElement> {
  const isMarkup = MARKUP.test(await file.slice(0, SNIFFED_BYTES).text());
  if (!isMarkup) return createImageBitmap(file);
  // Only an image element decodes SVG. In one, it runs no script and fetches nothing.
  return loadImage(await dataUrlOf(new Blob([file], { type: 'image/svg+xml' })));
}

export function sampleAndClose(picture: ImageBitmap | HTMLImageElement): ImageData {
  try {
    return sample(picture);
  } finally {
    if ('close' in picture) picture.close();
  }
}

export async function sampleFile(file: Blob): Promise<ImageData> {
  if (file.size === 0) throw new EmptyPicture('its file has no bytes');
  if (file.size > MAX_FILE_MEGABYTES * MEGABYTE) {
    throw new UnreadablePicture(`is larger than ${MAX_FILE_MEGABYTES} MB`);
  }
  const picture = await decode(file).catch((cause: unknown) => {
    throw new UnreadablePicture(
      'is damaged, or not in an image format that this browser reads',
      cause,
    );
  });
  return sampleAndClose(picture);
}
