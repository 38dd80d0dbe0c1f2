// Waiting for images and videos.
import { MAX_WAIT_SECONDS } from './limits.js';
import { BROKEN, EmptyPicture, UnreadablePicture } from './unreadable.js';

const CHECK_MS = 25;

/** In this order, because `src` starts the request. */
const REQUEST_ATTRIBUTES = ['crossorigin', 'referrerpolicy', 'sizes', 'srcset', 'src'];

/** Asks over and over, since some ways in which a load ends fire no event. */
async function until(isOver: () => boolean): Promise<void> {
  const deadline = performance.now() + MAX_WAIT_SECONDS * 1000;
  do {
    if (performance.now() > deadline) {
      throw new UnreadablePicture(`did not load within ${MAX_WAIT_SECONDS} seconds`);
    }
    await new Promise((resolve) => setTimeout(resolve, CHECK_MS));
  } while (!isOver());
}

/** A lazy image may never load, and is not ours to change. */
function eagerCopy(image: HTMLImageElement): HTMLImageElement {
  const { ownerDocument, parentElement } = image;
  const copy = ownerDocument.createElement('img');
  if (parentElement?.localName === 'picture') {
    const sources = [...parentElement.querySelectorAll('source')].map((one) => one.cloneNode());
    ownerDocument.createElement('picture').append(...sources, copy);
  }
  for (const name of REQUEST_ATTRIBUTES) {
    const value = image.getAttribute(name);
    if (value !== null) copy.setAttribute(name, value);
  }
  return copy;
}

/** Throws unless an image that is `complete` has a picture. */
export function checkLoaded(image: HTMLImageElement): HTMLImageElement {
  if (image.naturalWidth > 0) return image;
  const hasSource = image.getAttribute('src') || image.srcset || image.currentSrc;
  throw hasSource ? new UnreadablePicture(BROKEN) : new EmptyPicture('it has no src');
}

export async function loadedImage(given: HTMLImageElement): Promise<HTMLImageElement> {
  const image = !given.complete && given.loading === 'lazy' ? eagerCopy(given) : given;
  if (!image.complete) await until(() => image.complete);
  return checkLoaded(image);
}

export function loadImage(
  address: string,
  crossOrigin: string | null = null,
): Promise<HTMLImageElement> {
  return loadedImage(Object.assign(new Image(), { crossOrigin, src: address }));
}

export function hasFrame(video: HTMLVideoElement): boolean {
  return video.readyState >= video.HAVE_CURRENT_DATA && video.videoWidth > 0;
}

/** A poster shows until the video is played or moved, and stays if there is only sound. */
export function showsPoster(video: HTMLVideoElement): boolean {
  const isUntouched = video.paused && video.played.length === 0 && video.currentTime === 0;
  return !!video.getAttribute('poster') && (isUntouched || video.videoWidth === 0);
}

function awaitsFrame(video: HTMLVideoElement): boolean {
  const { networkState, readyState, preload, paused, error, seeking } = video;
  const isHeldBack = preload === 'none' && paused && networkState === video.NETWORK_IDLE;
  const hasSource = networkState === video.NETWORK_LOADING || networkState === video.NETWORK_IDLE;
  const isLoading = readyState < video.HAVE_CURRENT_DATA && hasSource && !isHeldBack;
  return !error && (isLoading || seeking);
}

/** What the video shows: its poster, or itself once it has a frame. */
export async function loadedVideo(
  video: HTMLVideoElement,
): Promise<HTMLVideoElement | HTMLImageElement> {
  if (showsPoster(video)) return loadImage(video.poster, video.crossOrigin);
  if (!hasFrame(video) || video.seeking) await until(() => !awaitsFrame(video));
  if (hasFrame(video)) return video;
  if (video.error) throw new UnreadablePicture(BROKEN, video.error);
  throw new UnreadablePicture('is a video with no frame and no poster');
}
