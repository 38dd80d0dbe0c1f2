// Loaded only for a video export.
import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  Quality,
  type VideoCodec,
  WebMOutputFormat,
} from 'mediabunny';
import type { Orbs } from 'orbfield';
import type { Size } from '../../../core/size.js';
import { VIDEO_FPS, type VideoFormat } from './video-formats.js';
import { videoFrames } from './video-frames.js';

export interface VideoJob {
  format: VideoFormat;
  size: Size;
  /** The background's `loop`. */
  seconds: number;
  signal: AbortSignal;
  onProgress(share: number): void;
}

const CODECS: Record<VideoFormat, VideoCodec[]> = { webm: ['vp9', 'vp8'], mp4: ['avc'] };

/** Generous, since soft gradients show every block, and a starved key frame would mark the seam. */
const BITS_PER_PIXEL = 0.2;

/** One loop of the background, drawn frame by frame however long each takes. */
export async function renderVideo(orbs: Orbs, job: VideoJob): Promise<Blob> {
  const { format, size, seconds, signal, onProgress } = job;
  const quality = new Quality({
    bitrate: Math.round(size.width * size.height * VIDEO_FPS * BITS_PER_PIXEL),
  });
  const codec = await getFirstEncodableVideoCodec(CODECS[format], { ...size, quality });
  if (!codec) throw new Error(`This browser cannot encode ${format.toUpperCase()} at that size.`);

  const { canvas, paint } = await videoFrames(orbs, size);
  const source = new CanvasSource(canvas, { codec, quality });
  const target = new BufferTarget();
  const container =
    format === 'mp4' ? new Mp4OutputFormat({ fastStart: 'in-memory' }) : new WebMOutputFormat();
  const output = new Output({ format: container, target });
  output.addVideoTrack(source, { frameRate: VIDEO_FPS });

  // The last frame stops one step short of the first, so that the step between them is like any other.
  const frames = Math.round(seconds * VIDEO_FPS);
  try {
    await output.start();
    for (let frame = 0; frame < frames; frame++) {
      await paint((frame / frames) * seconds);
      signal.throwIfAborted();
      await source.add(frame / VIDEO_FPS, 1 / VIDEO_FPS);
      onProgress((frame + 1) / frames);
    }
    await output.finalize();
  } catch (error) {
    await output.cancel();
    throw error;
  }
  return new Blob([target.buffer as ArrayBuffer], { type: `video/${format}` });
}
