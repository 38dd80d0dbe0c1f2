import { imagePainter } from '../drawing/image.js';
import type { Surface } from '../drawing/surface.js';
import type { Grid } from '../scene/look.js';
import type { Frame } from '../scene/state.js';

/** The host gets a turn after each strip of about this many pixels, a few milliseconds' work. */
const STRIP_PIXELS = 80_000;

/** WebGL, or another frame, often comes within this time, and then there is nothing to do. */
const DELAY_MS = 120;

/** Repaints the CPU's coarse still at full resolution, a strip at a time, and then swaps it in. */
export class Sharpener {
  readonly #surface: Surface;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(surface: Surface) {
    this.#surface = surface;
  }

  /** Does nothing if it is at work already. */
  start(frame: Frame): void {
    const grid = this.#surface.owedGrid;
    if (!grid || this.#timer !== undefined) return;
    this.#timer = setTimeout(() => {
      const image = new ImageData(grid.width, grid.height);
      this.#paintFrom(0, grid, image, imagePainter(frame, grid, image));
    }, DELAY_MS);
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #paintFrom(
    top: number,
    grid: Grid,
    image: ImageData,
    paintRows: (top: number, bottom: number) => void,
  ): void {
    const bottom = Math.min(top + Math.ceil(STRIP_PIXELS / image.width), image.height);
    paintRows(top, bottom);
    const isDone = bottom === image.height;
    this.#timer = isDone
      ? undefined
      : setTimeout(() => this.#paintFrom(bottom, grid, image, paintRows));
    if (isDone) this.#surface.repay(grid, image);
  }
}
