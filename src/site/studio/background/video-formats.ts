import type { Size } from '../../../core/size.js';

export type VideoFormat = 'webm' | 'mp4';

export const VIDEO_FPS = 30;
export const MAX_VIDEO_SECONDS = 60;

/** One codec string for each format, at a level that covers 4K, to ask the browser about. */
const PROBES: Record<VideoFormat, string[]> = {
  webm: ['vp09.00.50.08', 'vp8'],
  mp4: ['avc1.640033'],
};

/** Asked here rather than of the muxer, which is fetched only for an export. */
export async function canEncode(format: VideoFormat, size: Size): Promise<boolean> {
  if (!globalThis.VideoEncoder) return false;
  const answers = await Promise.all(
    PROBES[format].map((codec) =>
      VideoEncoder.isConfigSupported({ codec, ...size }).catch(() => undefined),
    ),
  );
  return answers.some((answer) => answer?.supported);
}
