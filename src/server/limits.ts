import { availableParallelism } from 'node:os';

/** The limits that are not settings. */
export const LIMITS = {
  idBytes: 512,
  /** A story at twice its size. */
  cardPixels: 2160 * 3840,
  side: 4096,
  /** Dither makes a background far dearer to encode, and a blur loses nothing by being stretched. */
  backgroundPixels: 1920 * 1200,
  /** Beyond these a picture is large. An avatar's layers take several times its own memory. */
  usualCardPixels: 1200 * 1200,
  usualAvatarPixels: 512 * 512,
  /** From joining a queue until the picture is made. */
  renderMs: 10_000,
  storeMs: 4000,
  photoBytes: 10 * 2 ** 20,
  /** Cameras round down: one of 64 megapixels makes 9280×6944. */
  photoPixels: 64 * 2 ** 20,
  /** Takumi and sharp work on libuv's four threads, of which files need one. */
  atOnce: Math.min(availableParallelism(), 3),
};
