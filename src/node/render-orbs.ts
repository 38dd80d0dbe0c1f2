import { typesetterFor } from '../card/fonts/typesetter.js';
import { CHANNELS } from '../core/color.js';
import { checkOptions, type Declarations, type Description, wholeOption } from '../core/options.js';
import { randomSeed } from '../core/random.js';
import { type PictureSpec, picturePainter, pictureSpec } from '../orbs/drawing/picture.js';
import { loadFinished } from '../orbs/finishes/library.js';
import { orbsSvg } from '../orbs/handle/orbs-svg.js';
import {
  type CheckedOptions,
  type LookOptions,
  orbsDeclarations,
  timeOption,
} from '../orbs/options.js';
import {
  encodingOf,
  type FormatOptions,
  formatDeclarations,
  matteOf,
  svgBytes,
} from './formats.js';
import { nodeHost } from './host.js';
import { encodePng } from './png.js';

interface SizeAndTime {
  /** Pixels, 1 to 8192. Default 1920. */
  width?: number;
  /** Pixels, 1 to 8192. Default 1080. */
  height?: number;
  /** The moment of the motion, in seconds. Default 0. */
  time?: number;
}

export interface RenderOrbsOptions extends LookOptions, SizeAndTime, FormatOptions {}

const MAX_SIDE = 8192;

/** Other work gets a turn after each strip of about this many pixels. */
const STRIP_PIXELS = 250_000;

export const momentDeclarations: Declarations<Required<SizeAndTime>, Description> = {
  width: { ...wholeOption(1, MAX_SIDE, 1920), label: 'Width', help: 'in pixels' },
  height: { ...wholeOption(1, MAX_SIDE, 1080), label: 'Height', help: 'in pixels' },
  time: timeOption,
};

// The options of a mounted background are accepted too, so that `orbs.options` can be passed on.
const renderOrbsDeclarations: Declarations<CheckedOptions & Required<SizeAndTime & FormatOptions>> =
  {
    ...orbsDeclarations,
    ...momentDeclarations,
    ...formatDeclarations,
  };

function* paintStrips(spec: PictureSpec): Generator<Uint8ClampedArray> {
  const { width, height } = spec;
  const pixels = new Uint8ClampedArray(width * height * CHANNELS);
  const paintRows = picturePainter(spec);
  const stripRows = Math.ceil(STRIP_PIXELS / width);
  for (let top = 0; top < height; top += stripRows) {
    const bottom = Math.min(top + stripRows, height);
    paintRows(pixels, top, bottom);
    yield pixels.subarray(top * width * CHANNELS, bottom * width * CHANNELS);
  }
}

/**
 * One moment of a background as the bytes of a PNG, JPEG, WebP or SVG file.
 * Rejects with a TypeError for a wrong option.
 */
export async function renderOrbs(
  options: RenderOrbsOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const { format, quality, ...settings } = checkOptions(renderOrbsDeclarations, options);
  settings.seed ??= randomSeed();
  if (format === 'svg') return svgBytes(orbsSvg(settings));

  const size = { width: settings.width, height: settings.height };
  const strips = paintStrips(pictureSpec(await loadFinished(settings), settings, settings));
  const png = await encodePng(size.width, size.height, strips);
  if (format === 'png') return png;

  const { engine } = await typesetterFor(nodeHost, []);
  const style = { ...size, backgroundColor: matteOf(format) };
  return engine.render(
    { type: 'image', src: 'orbs', style },
    { ...size, images: [{ src: 'orbs', data: png }], ...encodingOf(format, quality) },
  );
}
