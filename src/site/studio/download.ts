import type { Size } from '../../orbs/raster.js';
import { el } from './dom.js';

const MAX_NAME_LENGTH = 40;

/** Long enough for a browser that asks where to save. */
const KEEP_URL_MS = 60_000;

export function fileName(subject: string, { width, height }: Size, extension: string): string {
  const words = subject.slice(0, MAX_NAME_LENGTH).match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu) ?? [];
  return `${['orbfield', ...words, `${width}x${height}`].join('-')}.${extension}`;
}

export function download(blob: Blob, name: string): void {
  const href = URL.createObjectURL(blob);
  el('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS);
}
