import type { Size } from '../../core/size.js';
import { GRAIN_TILE, grainPixels } from '../scene/grain.js';

/** One 4K screen. In a larger box the specks grow instead of the memory. */
const MAX_PIXELS = 3840 * 2160;
const MAX_SIDE = 8192;

let tile: ImageData | undefined;

/** Specks at screen resolution. They are drawn once per size, and frames never touch them. */
export class GrainOverlay {
  readonly #canvas: HTMLCanvasElement;
  readonly #frame: HTMLElement;
  #drawnFor = '';

  constructor(frame: HTMLElement) {
    this.#frame = frame;
    this.#canvas = frame.ownerDocument.createElement('canvas');
    this.#canvas.style.cssText = 'position:absolute;top:0;left:0;min-width:100%;min-height:100%';
    this.#canvas.addEventListener('contextrestored', () => this.#fill());
  }

  /** @param size The box, unless it is being resized. */
  show(strength: number, size?: Size): void {
    const canvas = this.#canvas;
    if (canvas.style.opacity !== `${strength}`) canvas.style.opacity = `${strength}`;
    if (!size) return;
    const { width, height } = size;
    const wanted = strength * width * height > 0 ? [width, height, devicePixelRatio].join() : '';
    if (wanted === this.#drawnFor) return;
    this.#drawnFor = wanted;
    if (!wanted) {
      canvas.remove();
      canvas.width = 0;
      return;
    }

    const density = Math.min(
      devicePixelRatio,
      Math.sqrt(MAX_PIXELS / (width * height)),
      MAX_SIDE / Math.max(width, height),
    );
    canvas.width = Math.ceil(width * density);
    canvas.height = Math.ceil(height * density);
    canvas.style.width = `${canvas.width / density}px`;
    canvas.style.height = `${canvas.height / density}px`;
    this.#fill();
    this.#frame.append(canvas);
  }

  #fill(): void {
    const { width, height } = this.#canvas;
    const context = this.#canvas.getContext('2d');
    tile ??= new ImageData(grainPixels(), GRAIN_TILE);
    for (let y = 0; y < height; y += GRAIN_TILE) {
      for (let x = 0; x < width; x += GRAIN_TILE) context?.putImageData(tile, x, y);
    }
  }
}
