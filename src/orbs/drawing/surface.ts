import { isTransparent } from '../../core/color.js';
import { toCss } from '../../core/css-value.js';
import { hasArea, type Size } from '../../core/size.js';
import type { Backdrop, Scene } from '../scene/field.js';
import type { Frame } from '../scene/state.js';
import { paintDiscs } from './discs/cpu.js';
import { rasterSize } from './discs/recipe.js';

/** All that the rest of the code knows of WebGL. */
export interface GpuPainter {
  /**
   * Returns false if it cannot draw just now.
   * @param mayWait Whether the canvas may keep its last picture until the next tick.
   */
  paint(scene: Scene, context: CanvasRenderingContext2D, mayWait: boolean): boolean;
}

export interface PaintOptions {
  /** Without one, the CPU paints. */
  gpu?: GpuPainter;
  /** Draws the box's present shape on the grid that is already there. */
  keepsGrid?: boolean;
  /** Whether another frame is about to follow. */
  isTick?: boolean;
}

/** A background's 2D canvas, and the backdrop behind it. */
export class Surface {
  readonly #box: HTMLElement;
  readonly #context: CanvasRenderingContext2D | null;
  #backdrop: Backdrop | undefined;

  constructor(box: HTMLElement, canvas: HTMLCanvasElement) {
    this.#box = box;
    this.#context = canvas.getContext('2d');
  }

  /** @param size The box, in CSS pixels. */
  paint({ scene, backdrop }: Frame, size: Size, options: PaintOptions): void {
    const { gpu, keepsGrid, isTick = false } = options;
    const context = this.#context;
    if (!context || !hasArea(size)) return;

    const { canvas } = context;
    const { width, height } = keepsGrid
      ? canvas
      : rasterSize(scene, size.height * devicePixelRatio);
    // Setting a canvas's size clears it, so this happens only just before painting.
    const isNewGrid = canvas.width !== width || canvas.height !== height;
    if (isNewGrid) Object.assign(canvas, { width, height });
    if (!gpu?.paint(scene, context, isTick && !isNewGrid)) paintDiscs(scene, context);
    this.#paintBackdrop(backdrop);
  }

  #paintBackdrop(backdrop: Backdrop): void {
    if (backdrop === this.#backdrop) return;
    this.#backdrop = backdrop;
    const isClear = backdrop.every(isTransparent);
    this.#box.style.background = isClear ? '' : toCss({ kind: 'gradient', stops: backdrop });
  }
}
