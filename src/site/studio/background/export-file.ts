import { svgAsShown } from './export-svg.js';
import type { Preview } from './preview.js';
import type { VideoJob } from './video.js';
import type { VideoFormat } from './video-formats.js';

export type Format = 'png' | 'webp' | 'svg' | VideoFormat;

export interface ExportJob extends Omit<VideoJob, 'format'> {
  format: Format;
}

export function isVideo(format: Format): format is VideoFormat {
  return format === 'webm' || format === 'mp4';
}

export async function renderFile({ orbs }: Preview, job: ExportJob): Promise<Blob> {
  const { format, size } = job;
  if (isVideo(format)) {
    const { renderVideo } = await import('./video.js');
    return renderVideo(orbs, { ...job, format });
  }
  if (format === 'svg') {
    return new Blob([await svgAsShown(orbs, size)], { type: 'image/svg+xml' });
  }
  // At any lower quality, WebP smooths the dither away and the bands come back.
  return orbs.toBlob({ ...size, type: `image/${format}`, quality: 1 });
}
