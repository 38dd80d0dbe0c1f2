import { messageOf } from '../../core/message.js';
import type { Size } from '../../core/size.js';
import { announce } from '../copy-button.js';
import { button, el, setUsable } from './dom.js';

export type FileFormat = 'png' | 'svg';

export interface Saved {
  blob: Blob;
  /** What the file is named after. */
  subject: string;
  size: Size;
}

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

/** @param say Shows why a file could not be made. */
export function saveButton(
  format: FileFormat,
  say: (message: string) => void,
  make: () => Promise<Saved>,
): HTMLElement {
  const className = format === 'png' ? 'button primary' : 'button';
  const element = button(className, `Save ${format.toUpperCase()}`, save);
  let isSaving = false;

  async function save(): Promise<void> {
    if (isSaving) return;
    isSaving = true;
    setUsable(element, false);
    try {
      // Painting can hold the page for a moment, so the button gets to show that first.
      await new Promise((resolve) => setTimeout(resolve));
      const { blob, subject, size } = await make();
      const name = fileName(subject, size, format);
      download(blob, name);
      announce(`Saved ${name}`);
    } catch (error) {
      say(`Not saved: ${messageOf(error)}`);
    }
    isSaving = false;
    setUsable(element, true);
  }
  return element;
}
