import {
  choiceOption,
  type Declarations,
  type Described,
  type Description,
  numberOption,
} from '../core/options.js';

export type ImageFormat = 'png' | 'jpeg' | 'webp' | 'svg';

export interface FormatOptions {
  /** Default `'png'`. */
  format?: ImageFormat;
  /** For JPEG and WebP, 0 to 1; WebP at 1 is lossless. Default 0.92. */
  quality?: number;
}

export const FORMAT_BY_EXTENSION = new Map<string, ImageFormat>([
  ['png', 'png'],
  ['jpg', 'jpeg'],
  ['jpeg', 'jpeg'],
  ['webp', 'webp'],
  ['svg', 'svg'],
]);

/** A choice of formats that also takes `jpg`, as people write it. */
export function formatOption<const Format extends string>(...formats: Format[]): Described<Format> {
  const choice = choiceOption(...formats);
  return {
    ...choice,
    label: 'Format',
    help: 'the type of file',
    group: 'Output',
    read: (value) => choice.read(value === 'jpg' ? 'jpeg' : value),
  };
}

export const formatDeclarations: Declarations<Required<FormatOptions>, Description> = {
  format: formatOption('png', 'jpeg', 'webp', 'svg'),
  quality: {
    ...numberOption(0, 1, 0.92),
    label: 'Quality',
    help: 'of JPEG and WebP',
    group: 'Output',
  },
};

/** A quality as encoders take it, from 1 to 100. */
export const percentOf = (quality: number): number => Math.max(Math.round(quality * 100), 1);

/** JPEG has no transparency, and would show black through it. */
export const matteOf = (format: ImageFormat): string =>
  format === 'jpeg' ? 'white' : 'transparent';

/** Takumi's terms for a raster format: WebP is lossless when it is given no quality. */
export function encodingOf<Format extends Exclude<ImageFormat, 'svg'>>(
  format: Format,
  quality: number,
): { format: Format; quality?: number } {
  const isLossless = format === 'png' || (format === 'webp' && quality === 1);
  return isLossless ? { format } : { format, quality: percentOf(quality) };
}

export function svgBytes(svg: string): Uint8Array<ArrayBuffer> {
  return Buffer.from(svg);
}
