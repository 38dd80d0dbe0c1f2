import { type Orbs, orbsSvg } from 'orbfield';
import type { Size } from '../../../orbs/raster.js';
import { el } from '../dom.js';
import type { VideoJob } from './video.js';
import type { VideoFormat } from './video-formats.js';

export type Format = 'png' | 'webp' | 'svg' | VideoFormat;

export interface ExportJob extends Omit<VideoJob, 'format'> {
  format: Format;
}

const MAX_NAME_LENGTH = 40;

/** Long enough for a browser that asks where to save. */
const KEEP_URL_MS = 60_000;

export function isVideo(format: Format): format is VideoFormat {
  return format === 'webm' || format === 'mp4';
}

export async function renderFile(orbs: Orbs, job: ExportJob): Promise<Blob> {
  const { format, size } = job;
  if (isVideo(format)) {
    const { renderVideo } = await import('./video.js');
    return renderVideo(orbs, { ...job, format });
  }
  if (format === 'svg') {
    return new Blob([orbsSvg({ ...orbs.options, ...size, time: orbs.time })], {
      type: 'image/svg+xml',
    });
  }
  // At any lower quality, WebP smooths the dither away and the bands come back.
  return orbs.toBlob({ ...size, type: `image/${format}`, quality: 1 });
}

export function fileName(seed: string, { width, height }: Size, format: Format): string {
  const words = seed.slice(0, MAX_NAME_LENGTH).match(/[\p{L}\p{N}]+/gu) ?? [];
  return `${['orbfield', ...words, `${width}x${height}`].join('-')}.${format}`;
}

export function download(blob: Blob, name: string): void {
  const href = URL.createObjectURL(blob);
  el('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS);
}
