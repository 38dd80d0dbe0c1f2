// Loaded only for `toImageData` and `toBlob`.
import {
  checkOptions,
  choiceOption,
  type Declarations,
  numberOption,
  wholeOption,
} from '../../core/options.js';
import { hasArea, type Size } from '../../core/size.js';
import { picturePainter, pictureSpec } from '../drawing/picture.js';
import { loadFinished } from '../finishes/library.js';
import { timeOption } from '../options.js';
import type { Obstacle } from '../scene/look.js';
import type { BackgroundState } from '../scene/state.js';
import type { BlobOptions, ImageOptions } from './orbs.js';

export type ExportSource = Pick<BackgroundState, 'options' | 'size' | 'time'> & {
  swell?: number;
  obstacles: Obstacle[];
};

const MAX_SIDE = 8192;

/** The host gets a turn after each strip of about this many pixels. */
const STRIP_PIXELS = 250_000;

/** For a target that has no size. */
const USUAL_SIZE: Size = { width: 1920, height: 1080 };

const imageDeclarations: Declarations<ImageOptions> = {
  width: wholeOption(1, MAX_SIDE),
  height: wholeOption(1, MAX_SIDE),
  time: { ...timeOption, default: undefined },
};

const blobDeclarations: Declarations<BlobOptions> = {
  ...imageDeclarations,
  type: choiceOption('image/png', 'image/webp', 'image/jpeg'),
  quality: numberOption(0, 1, 0.95),
};

const shapeOf = (box: Size): Size => (hasArea(box) ? box : USUAL_SIZE);

/** A side that was not given follows the box's shape. */
function pictureSize({ width, height }: ImageOptions, box: Size): Size {
  const shape = shapeOf(box);
  const givenScale = width ? width / shape.width : height && height / shape.height;
  const scale = givenScale ?? Math.min(1, MAX_SIDE / Math.max(shape.width, shape.height));
  const size = {
    width: width ?? Math.max(Math.round(shape.width * scale), 1),
    height: height ?? Math.max(Math.round(shape.height * scale), 1),
  };
  checkOptions(imageDeclarations, size);
  return size;
}

/** The obstacles keep their shares of the box, whatever the picture's shape. */
function obstaclesIn({ obstacles, size: box }: ExportSource, size: Size): Obstacle[] {
  const stretch = (size.width / size.height) * (box.height / box.width);
  return obstacles.map(([left, top, right, bottom]) => [
    left * stretch,
    top,
    right * stretch,
    bottom,
  ]);
}

/** The picture stands for a box of the same area, so that a finish's pattern scales with it. */
function cssHeightOf(box: Size, aspect: number): number {
  const { width, height } = shapeOf(box);
  return Math.sqrt((width * height) / aspect);
}

export async function toImageData(source: ExportSource, given: ImageOptions): Promise<ImageData> {
  const { time = source.time, ...sides } = checkOptions(imageDeclarations, given);
  const { width, height } = pictureSize(sides, source.size);
  const obstacles = obstaclesIn(source, { width, height });
  const cssHeight = cssHeightOf(source.size, width / height);
  const look = await loadFinished(source.options);
  const paintRows = picturePainter(
    pictureSpec(look, source.options, {
      width,
      height,
      time,
      swell: source.swell,
      obstacles,
      cssHeight,
      screenRatio: devicePixelRatio,
    }),
  );
  const image = new ImageData(width, height);
  const stripRows = Math.ceil(STRIP_PIXELS / width);
  for (let top = 0; top < height; top += stripRows) {
    // A hidden tab slows timers to one a second, and has no input to wait for.
    if (top > 0 && !document.hidden) await new Promise((resolve) => setTimeout(resolve));
    paintRows(image.data, top, Math.min(top + stripRows, height));
  }
  return image;
}

export async function toBlob(source: ExportSource, given: BlobOptions): Promise<Blob> {
  const { type, quality, ...imageOptions } = checkOptions(blobDeclarations, given);
  const image = await toImageData(source, imageOptions);
  const { width, height } = image;

  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  // Keeps the canvas in main memory, where a large one is no burden on the GPU.
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error(`orbfield: this browser cannot make a ${width}×${height} canvas`);
  context.putImageData(image, 0, 0);
  if (type === 'image/jpeg') {
    // JPEG has no transparency, and a canvas would fill it with black.
    context.globalCompositeOperation = 'destination-over';
    context.fillStyle = 'white';
    context.fillRect(0, 0, width, height);
  }

  const blob = await new Promise<Blob | null>((resolve) => {
    canvas.toBlob(resolve, type, quality);
  });
  // A browser that lacks an encoder hands back a PNG without saying so.
  if (blob && blob.type === type) return blob;
  throw new Error(`orbfield: this browser cannot encode a ${width}×${height} ${type}`);
}
