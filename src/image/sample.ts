import { BROKEN, EmptyPicture, UnreadablePicture } from './unreadable.js';

const FOREIGN =
  'is from another origin, and needs CORS: a crossorigin attribute, and Access-Control-Allow-Origin from its server';
const FROM_DISK = 'cannot be read by a page on file://; serve the page, or use a data: URL';

export type Drawable =
  HTMLImageElement | HTMLVideoElement | HTMLCanvasElement | OffscreenCanvas | ImageBitmap;

/** The sample's width and height. A prime, so that it rarely falls in step with a pattern. */
const SIDE = 79;

/** Not `instanceof`: an element in an iframe belongs to another window. */
export const isImage = (source: unknown): source is HTMLImageElement =>
  (source as Element | undefined)?.localName === 'img';

export const isVideo = (source: unknown): source is HTMLVideoElement =>
  (source as Element | undefined)?.localName === 'video';

export const isCanvas = (source: unknown): source is HTMLCanvasElement =>
  (source as Element | undefined)?.localName === 'canvas';

/** A new one for each picture, since one from another origin spoils a canvas for good. */
function newCanvas(): HTMLCanvasElement | OffscreenCanvas {
  if (!globalThis.document) return new OffscreenCanvas(SIDE, SIDE);
  return Object.assign(document.createElement('canvas'), { width: SIDE, height: SIDE });
}

/** A grid of the pixels that the picture has just now. */
export function sample(picture: Drawable): ImageData {
  // An element's `width` is only the size at which it is shown.
  const hasOwnSize = !isImage(picture) && !isVideo(picture);
  if (hasOwnSize && picture.width * picture.height === 0) throw new EmptyPicture('it has no size');

  // A video's frame is on the GPU, and is best made small there.
  const settings = { willReadFrequently: !isVideo(picture) };
  const context = newCanvas().getContext('2d', settings) as CanvasRenderingContext2D | null;
  if (!context) throw new UnreadablePicture('cannot be read without a 2D canvas');
  // Smoothing would blend thin lettering into its ground, and make colours that are not there.
  context.imageSmoothingEnabled = false;
  try {
    context.drawImage(picture, 0, 0, SIDE, SIDE);
    return context.getImageData(0, 0, SIDE, SIDE);
  } catch (cause) {
    if ((cause as Error).name !== 'SecurityError') throw new UnreadablePicture(BROKEN, cause);
    throw new UnreadablePicture(location.protocol === 'file:' ? FROM_DISK : FOREIGN, cause);
  }
}
