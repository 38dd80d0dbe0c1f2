import { reject } from '../core/options.js';
import { sampleAndClose, sampleFile } from './files.js';
import { loadedImage, loadedVideo } from './loading.js';
import { type Drawable, isCanvas, isImage, isVideo, sample } from './sample.js';

/** What colours can be taken from. A `File` is a `Blob`. */
export type ImageSource = Drawable | ImageData | Blob;

/** By its tag, which holds for an object from another window too. */
function isA<Kind>(source: unknown, ...names: string[]): source is Kind {
  return names.some((name) => Object.prototype.toString.call(source) === `[object ${name}]`);
}

/** A canvas is read before this returns, because WebGL clears its picture after the frame. */
export async function pixelsOf(source: unknown): Promise<ImageData> {
  if (isCanvas(source) || isA<ImageBitmap>(source, 'OffscreenCanvas', 'ImageBitmap')) {
    return sample(source);
  }
  if (isImage(source)) return sample(await loadedImage(source));
  if (isVideo(source)) return sample(await loadedVideo(source));
  if (!('createImageBitmap' in globalThis)) {
    throw new Error('orbfield: colorsFromImage needs a browser, to decode the picture');
  }
  if (isA<Blob>(source, 'Blob', 'File')) return sampleFile(source);
  if (isA<ImageData>(source, 'ImageData')) return sampleAndClose(await createImageBitmap(source));
  return reject(
    'the picture',
    'an img, video or canvas, a Blob, an ImageBitmap or ImageData',
    source,
  );
}
