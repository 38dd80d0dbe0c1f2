// The option `colorsFrom`. This starts a script of its own.
import { isImage, isVideo } from '../../image/sample.js';
import type { Layer } from '../host/layer.js';
import { PictureReader } from './reader.js';
import { type Picture, watchSource } from './watch-source.js';
import { watchCanvas, watchImage } from './watch-still.js';
import { watchVideo } from './watch-video.js';

/**
 * Reports a picture's colours whenever they change, until the signal aborts. Those of an image or
 * a canvas that is ready are reported before this returns.
 * @param layer Selectors start from its target, and a video rests while it is unseen.
 */
export function followPicture(
  source: string | Element,
  layer: Layer,
  onColors: (colors: string[]) => void,
  signal: AbortSignal,
): void {
  if (signal.aborted) return;
  let reported = '';
  function report(colors: string[]): void {
    if (colors.join() === reported) return;
    reported = colors.join();
    onColors(colors);
  }

  let watching: AbortController | undefined;
  function watch(picture: Picture | undefined): void {
    watching?.abort();
    if (!picture) return;
    watching = new AbortController();
    const reader = new PictureReader(report, watching.signal);
    if (isImage(picture)) watchImage(picture, reader);
    else if (isVideo(picture)) watchVideo(picture, layer.target, reader);
    else watchCanvas(picture, reader);
  }
  signal.addEventListener('abort', () => watching?.abort());
  watchSource(source, layer, watch, signal);
}
