import debounce from 'debounce';
import { lookAlike } from '../../image/likeness.js';
import { hasFrame, loadImage, showsPoster } from '../../image/loading.js';
import type { Swatch } from '../../image/swatches.js';
import { BROKEN, UnreadablePicture } from '../../image/unreadable.js';
import { isPage } from '../host/tree.js';
import type { PictureReader } from './reader.js';

/** The least time between two readings of a playing video. */
const PACE_MS = 1000;

/** A change must last for this many readings, so that a flash or a cut through black is passed over. */
const READINGS_TO_CHANGE = 2;

/** Scrubbing has stopped after this long. */
const SETTLE_MS = 200;

/** Follows the poster, and then the frames. The video's own events set the pace, so no timer runs. */
export function watchVideo(video: HTMLVideoElement, near: Element, reader: PictureReader): void {
  let isOnScreen = true;
  let missedChange = false;
  let lastReadAt = Number.NEGATIVE_INFINITY;
  let changedReadings = 0;

  const isSeen = (): boolean => isOnScreen && !near.ownerDocument.hidden;
  const isNew = (swatches: Swatch[]): boolean =>
    !reader.shown || !lookAlike(reader.shown, swatches);

  async function readPoster(): Promise<void> {
    const { poster, crossOrigin } = video;
    const isStillShown = (): boolean => showsPoster(video) && video.poster === poster;
    try {
      const image = await loadImage(poster, crossOrigin);
      if (isStillShown()) reader.show(reader.read(() => image));
    } catch (cause) {
      if (isStillShown()) reader.fail(cause);
    }
    // The frames may be readable where the poster is not.
    reader.hasFailed = false;
  }

  function readFrame(readingsNeeded: number): void {
    if (!hasFrame(video) || showsPoster(video) || reader.hasFailed) return;
    missedChange = !isSeen();
    if (missedChange) return;
    lastReadAt = performance.now();
    const swatches = reader.read(() => video);
    changedReadings = swatches && isNew(swatches) ? changedReadings + 1 : 0;
    if (changedReadings < (reader.shown ? readingsNeeded : 1)) return;
    changedReadings = 0;
    reader.show(swatches);
  }

  function readNewSource(): void {
    reader.hasFailed = false;
    if (showsPoster(video)) void readPoster();
    else readFrame(video.paused ? 1 : READINGS_TO_CHANGE);
  }

  function readPlaying(): void {
    if (!video.paused && performance.now() - lastReadAt >= PACE_MS) readFrame(READINGS_TO_CHANGE);
  }

  const readStopped = debounce(() => video.paused && readFrame(1), SETTLE_MS);

  function catchUp(): void {
    if (missedChange) readFrame(1);
  }

  const sightings = new IntersectionObserver((entries) => {
    isOnScreen = !!entries.at(-1)?.isIntersecting;
    catchUp();
  });
  // A page's background is fixed, and shows wherever its `body` is.
  if (!isPage(near as HTMLElement)) sightings.observe(near);
  reader.onStop(() => {
    sightings.disconnect();
    readStopped.clear();
  });
  reader.on(near.ownerDocument, ['visibilitychange'], catchUp);
  reader.onAttributes(video, ['poster'], readNewSource);
  reader.on(video, ['loadeddata', 'emptied'], readNewSource);
  reader.on(video, ['timeupdate'], readPlaying);
  reader.on(video, ['seeked', 'pause'], readStopped);

  function reportError(): void {
    if (video.error && !showsPoster(video)) reader.fail(new UnreadablePicture(BROKEN, video.error));
  }
  reader.on(video, ['error'], reportError);
  // A `source` has errors of its own, which do not bubble. Only the last one's is final.
  function onSourceError({ target }: Event): void {
    const isLast = target === video.querySelector('source:last-of-type');
    if (isLast && !showsPoster(video)) reader.fail(new UnreadablePicture(BROKEN));
  }
  video.addEventListener('error', onSourceError, { capture: true, signal: reader.signal });
  readNewSource();
  reportError();
}
