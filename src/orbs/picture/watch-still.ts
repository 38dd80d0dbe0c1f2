import { checkLoaded } from '../../image/loading.js';
import type { PictureReader } from './reader.js';

/** The waits between the looks at a canvas that may not be drawn yet: about eight seconds in all. */
const CANVAS_WAITS_MS = [100, 400, 1500, 6000];

/** A canvas that was given a size is read after this long. */
const RESIZED_MS = 1000;

/** `load` fires for a new `src`, and for another choice from `srcset` or `<picture>`. */
export function watchImage(image: HTMLImageElement, reader: PictureReader): void {
  function read(): void {
    if (image.complete) reader.show(reader.read(() => checkLoaded(image)));
  }
  reader.on(image, ['load', 'error'], read);
  read();
}

/**
 * Nothing tells when a canvas is drawn on. So it is read a few times after it is found or sized,
 * and whenever its owner sends it a `load` event.
 */
export function watchCanvas(canvas: HTMLCanvasElement, reader: PictureReader): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  function read([wait, ...later]: number[]): void {
    clearTimeout(timer);
    const swatches = reader.read(() => canvas);
    if (wait && !reader.hasFailed) timer = setTimeout(() => read(later), wait);
    reader.show(swatches);
  }
  // Some draw loops size their canvas in every frame, so this only starts a wait.
  let isDue = false;
  function readSoon(): void {
    if (isDue) return;
    isDue = true;
    clearTimeout(timer);
    timer = setTimeout(() => {
      isDue = false;
      read(CANVAS_WAITS_MS);
    }, RESIZED_MS);
  }
  reader.onStop(() => clearTimeout(timer));
  reader.onAttributes(canvas, ['width', 'height'], readSoon);
  reader.on(canvas, ['load'], () => {
    isDue = false;
    read([]);
  });
  read(CANVAS_WAITS_MS);
}
