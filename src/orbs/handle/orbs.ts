import type { ColorPalette } from '../../core/palette.js';
import type { OrbsOptions, ResolvedOptions } from '../options.js';

export interface ImageOptions {
  /** Pixels, 1 to 8192. Default: the target's, or what keeps its shape at the given height. */
  width?: number;
  /** Pixels, 1 to 8192. Default: the target's, or what keeps its shape at the given width. */
  height?: number;
  /** The moment to draw, in seconds. Default: the present one. */
  time?: number;
}

export interface BlobOptions extends ImageOptions {
  /** Default `'image/png'`. */
  type?: 'image/png' | 'image/webp' | 'image/jpeg';
  /** For WebP and JPEG, 0 to 1. Default 0.95. */
  quality?: number;
}

/**
 * A mounted background. It fires `change` when its `options`, `palette`, `renderer`, `playing` or
 * `paused` change. After `destroy()` it keeps its last values and draws nothing more.
 */
export interface Orbs extends EventTarget {
  /** Resolves when the look has loaded and a renderer has taken over, or the still stays for now. Never rejects. */
  readonly ready: Promise<void>;
  /** Without WebGL, the CPU moves a picture that is cheap enough. */
  readonly renderer: 'webgl' | 'cpu' | 'still';
  /** False when paused, at speed 0, under reduced motion, and when neither renderer can move it. */
  readonly playing: boolean;
  /** Whether `pause()` is in force. */
  readonly paused: boolean;
  /** Seconds of motion so far. */
  readonly time: number;
  /** From 0 to 1: the picture swells and quickens with it. Smoothed, and cheap to set in every frame. */
  energy: number;
  readonly palette: ColorPalette;
  /** Plain JSON, with the page's colours and theme as they are now. With `time`, it rebuilds this picture. */
  readonly options: ResolvedOptions;
  /** Fades to a new hue, at least 20° away, and drops any `colors`. The motion is unchanged. */
  randomise(): void;
  /** The same as `randomise`. */
  randomize(): void;
  /** Eases into the given options. `undefined` resets one; those not named stay. */
  update(options: OrbsOptions): void;
  play(): void;
  pause(): void;
  /** Jumps to a time in seconds, and draws it before returning. */
  seek(time: number): void;
  /** A moment's pixels, drawn afresh at any size. What is on screen is not disturbed. */
  toImageData(options?: ImageOptions): Promise<ImageData>;
  /** The same, as an image file. */
  toBlob(options?: BlobOptions): Promise<Blob>;
  /** Leaves the page as it was. Safe at any moment, and more than once. */
  destroy(): void;
}
