import { numberOption } from '../../../core/options.js';
import type { Size } from '../../../core/size.js';
import { USUAL_LOOP_SECONDS } from '../../../orbs/options.js';
import { button, dialog, el, setUsable } from '../dom.js';
import { download, fileName } from '../download.js';
import { segmented, slider } from '../widgets.js';
import { type Format, isVideo, renderFile } from './export-file.js';
import { isVector } from './export-svg.js';
import { frameOf } from './frames.js';
import { showImage } from './pixels.js';
import type { Preview } from './preview.js';
import type { BackgroundStore } from './settings.js';
import { canEncode, MAX_VIDEO_SECONDS, VIDEO_FPS } from './video-formats.js';

const FORMATS: Record<Format, string> = {
  png: 'PNG',
  webp: 'WebP',
  svg: 'SVG',
  webm: 'WebM',
  mp4: 'MP4',
};

/** By the length of the long side. */
const IMAGE_SIZES = { 1920: 'Full HD', 3840: '4K', 7680: '8K' };
const VIDEO_SIZES = { 1280: 'HD', 1920: 'Full HD', 3840: '4K' };
const SHORT_SIDE = 9 / 16;

const BYTES_PER_KILOBYTE = 1000;

function describeBytes(bytes: number): string {
  const kilobytes = bytes / BYTES_PER_KILOBYTE;
  return kilobytes < BYTES_PER_KILOBYTE
    ? `${Math.ceil(kilobytes)} kB`
    : `${(kilobytes / BYTES_PER_KILOBYTE).toFixed(1)} MB`;
}

class ExportForm {
  readonly element: HTMLDialogElement;
  readonly #preview: Preview;
  readonly #store: BackgroundStore;
  readonly #choice = {
    format: 'png' as Format,
    image: '3840',
    video: '1920',
    seconds: USUAL_LOOP_SECONDS,
  };
  readonly #formats = segmented('Format', FORMATS, (format) => this.#choose({ format }));
  readonly #imageSizes = segmented<string>('Size', IMAGE_SIZES, (image) => this.#choose({ image }));
  readonly #videoSizes = segmented<string>('Size', VIDEO_SIZES, (video) => this.#choose({ video }));
  readonly #seconds = slider(
    'Seconds',
    numberOption(1, MAX_VIDEO_SECONDS),
    (seconds) => this.#choose({ seconds }),
    { step: 1 },
  );
  readonly #picture = el('canvas', { role: 'img', 'aria-label': 'The picture to export' });
  readonly #fields = el('fieldset', { class: 'stack' });
  readonly #note = el('p', { class: 'note', 'aria-live': 'polite' });
  readonly #progress = el('progress', { 'aria-label': 'Export progress' });
  readonly #action = button('button primary', 'Download', () => this.#act());
  #possible = true;
  #job: AbortController | undefined;

  constructor(preview: Preview, store: BackgroundStore) {
    this.#preview = preview;
    this.#store = store;
    this.#fields.append(
      ...[this.#formats, this.#imageSizes, this.#videoSizes, this.#seconds].map(
        ({ element }) => element,
      ),
    );
    this.element = dialog(
      'Export',
      el('div', { class: 'export-picture' }, this.#picture),
      this.#fields,
      this.#note,
      el('div', { class: 'export-action' }, this.#progress, this.#action),
    );
    this.element.classList.add('narrow');
    this.element.addEventListener('close', () => this.#job?.abort());
    this.#showBusy(false);
  }

  open(): void {
    const { loop = this.#choice.seconds } = this.#store.state;
    this.#choose({ seconds: Math.min(loop, MAX_VIDEO_SECONDS) });
    this.element.showModal();
    this.#holdPreview();
    void this.#showPicture();
  }

  /** So that the file is the moment in the thumbnail, and a video has the machine to itself. */
  #holdPreview(): void {
    const { orbs } = this.#preview;
    if (orbs.paused) return;
    orbs.pause();
    this.element.addEventListener('close', () => orbs.play(), { once: true });
  }

  async #showPicture(): Promise<void> {
    const picture = this.#picture;
    const height = Math.round(picture.clientHeight * devicePixelRatio);
    const image = await this.#preview.orbs.toImageData({ height }).catch(() => undefined);
    // If it cannot be drawn, the export says why.
    if (image) showImage(picture, image);
  }

  /** In the shape of the preview's frame. */
  get #size(): Size {
    const { format, image, video } = this.#choice;
    const long = Number(isVideo(format) ? video : image);
    const short = long * SHORT_SIDE;
    return frameOf(this.#store) === 'phone'
      ? { width: short, height: long }
      : { width: long, height: short };
  }

  async #choose(
    changes: Partial<{ format: Format; image: string; video: string; seconds: number }>,
  ): Promise<void> {
    const { format, image, video, seconds } = Object.assign(this.#choice, changes);
    this.#formats.show(format);
    this.#imageSizes.show(image);
    this.#videoSizes.show(video);
    this.#seconds.show(seconds);
    this.#imageSizes.element.hidden = isVideo(format);
    this.#videoSizes.element.hidden = !isVideo(format);
    this.#seconds.element.hidden = !isVideo(format);

    const obstacle = await this.#obstacle();
    if (format !== this.#choice.format || this.#job) return;
    this.#possible = !obstacle;
    setUsable(this.#action, this.#possible);
    this.#note.textContent = obstacle ?? this.#description();
  }

  async #obstacle(): Promise<string | undefined> {
    const { format } = this.#choice;
    if (!isVideo(format)) return;
    if (this.#store.state.speed === 0)
      return 'At speed 0 nothing moves. Raise the speed to make a video.';
    if (await canEncode(format, this.#size)) return;
    return `This browser cannot encode ${FORMATS[format]} at that size. Try another format or size.`;
  }

  #description(): string {
    const { format } = this.#choice;
    const pixels = `${this.#size.width} × ${this.#size.height}`;
    if (isVideo(format))
      return `${pixels} at ${VIDEO_FPS} fps. It loops without a seam, and the preview takes on the same loop.`;
    const avoiding =
      format === 'svg' && isVector(this.#preview.orbs)
        ? ' An SVG of the orbs does not keep clear of it.'
        : ' Its place stays clear.';
    const embedding =
      format === 'svg' && !isVector(this.#preview.orbs)
        ? ' It holds a PNG of up to Full HD, not shapes.'
        : '';
    return `${pixels}, without the sample text.${this.#store.state.avoid === 'text' ? avoiding : ''}${embedding}`;
  }

  #showBusy(busy: boolean): void {
    this.#fields.disabled = busy;
    this.#progress.hidden = !busy;
    this.#progress.removeAttribute('value');
    this.#action.textContent = busy ? 'Cancel' : 'Download';
  }

  #act(): void {
    if (this.#job) this.#job.abort();
    else if (this.#possible) void this.#export();
  }

  async #export(): Promise<void> {
    const { format, seconds } = this.#choice;
    const size = this.#size;
    this.#job = new AbortController();
    const { signal } = this.#job;
    const finish = (message: string): void => {
      this.#job = undefined;
      this.#showBusy(false);
      this.#note.textContent = message;
    };
    const { loop } = this.#store.state;
    const giveUp = (message: string): void => {
      this.#store.set({ loop });
      finish(message);
    };
    signal.addEventListener('abort', () => giveUp('Cancelled.'));
    this.#showBusy(true);
    this.#note.textContent = 'Drawing…';
    if (isVideo(format)) this.#store.set({ loop: seconds });

    try {
      const onProgress = (share: number): void => {
        if (!signal.aborted) this.#progress.value = share;
      };
      const blob = await renderFile(this.#preview, { format, size, seconds, signal, onProgress });
      signal.throwIfAborted();
      const name = fileName(this.#store.state.seed, size, format);
      download(blob, name);
      finish(`Saved ${name} (${describeBytes(blob.size)}).`);
    } catch (error) {
      if (!signal.aborted)
        giveUp(`The export failed: ${(error as Error).message.replace('orbfield: ', '')}`);
    }
  }
}

/** Adds the dialog to `place`, and gives the button that opens it. */
export function exportDialog(
  place: HTMLElement,
  preview: Preview,
  store: BackgroundStore,
): HTMLElement {
  const form = new ExportForm(preview, store);
  place.append(form.element);
  return button('button', 'Export', () => form.open());
}
