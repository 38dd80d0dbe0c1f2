import { isTransparent } from '../../core/color.js';
import { toCss } from '../../core/css-value.js';
import { clamp } from '../../core/math.js';
import { hasArea, type Size } from '../../core/size.js';
import type { Backdrop, Look } from '../scene/look.js';
import type { Frame } from '../scene/state.js';
import { imagePainter } from './image.js';

/** All that a surface knows of WebGL. */
export interface GpuPainter {
  canPaint(look: Look): boolean;
  /**
   * Returns false if it has failed.
   * @param mayWait Whether the canvas may keep its last picture until the next tick.
   */
  paint(frame: Frame, context: CanvasRenderingContext2D, mayWait: boolean): boolean;
  /** Leaves the last frame that it painted for this canvas on it, and has no more to do with it. */
  release(canvas: HTMLCanvasElement): void;
}

export interface PaintOptions {
  /** Without one, the CPU paints. */
  gpu?: GpuPainter;
  /** Draws the box's present shape on the grid that is already there. */
  keepsGrid?: boolean;
  /** Whether another frame is about to follow. */
  isTick?: boolean;
  /** The share of the screen's resolution at which WebGL draws a sharp look. */
  resolution?: number;
}

/** A soft look can lose half of its rows before that shows. */
const LEAST_SOFT_SHARE = 0.5;

/** So few pixels are never what makes a page slow, and fewer would be blocky. */
const LEAST_SHARP_PIXELS = 400 * 225;

function withFloor(resolution: number, { width, height }: Size): number {
  return clamp(Math.sqrt(LEAST_SHARP_PIXELS / (width * height)), resolution, 1);
}

/** A background's 2D canvas, and the backdrop behind it. */
export class Surface {
  /** The grid that the last frame deserves, if it was painted on a coarser one. */
  owedGrid: Size | undefined;
  /** Whether the CPU's last draft was so coarse that it looks blurred. */
  isDraftBlurred = false;
  readonly #box: HTMLElement;
  readonly #context: CanvasRenderingContext2D | null;
  #backdrop: Backdrop | undefined;
  #look: Look | undefined;

  constructor(box: HTMLElement, canvas: HTMLCanvasElement) {
    this.#box = box;
    this.#context = canvas.getContext('2d');
  }

  /** @param size The box, in CSS pixels. */
  paint(frame: Frame, size: Size, options: PaintOptions): void {
    const { look, scene } = frame;
    const { gpu, keepsGrid, isTick = false, resolution = 1 } = options;
    const context = this.#context;
    if (!context || !hasArea(size)) return;

    const rows = size.height * devicePixelRatio;
    const full = look.gridFor(scene, rows, 'screen');
    const mayKeep = keepsGrid && look === this.#look;
    this.#look = look;
    this.#paintBackdrop(frame.backdrop);

    if (gpu?.canPaint(look)) {
      const grid = look.isSharp
        ? look.gridFor(scene, full.height * withFloor(resolution, full), 'screen')
        : full;
      const isBlank = !mayKeep && this.#resize(grid);
      this.owedGrid = grid.height < full.height ? full : undefined;
      if (gpu.paint(frame, context, isTick && !isBlank)) return;
    }

    gpu?.release(context.canvas);
    const draft = look.gridFor(scene, rows, 'draft');
    this.isDraftBlurred = draft.height < full.height * (look.isSharp ? 1 : LEAST_SOFT_SHARE);
    this.owedGrid = draft.height < full.height ? full : undefined;
    if (!mayKeep || this.owedGrid) this.#resize(draft);
    const image = context.createImageData(context.canvas.width, context.canvas.height);
    imagePainter(frame, image)(0, image.height);
    context.putImageData(image, 0, 0);
  }

  /** Shows the last frame, painted on the grid that it was owed. */
  repay(image: ImageData): void {
    this.#resize(image);
    this.#context?.putImageData(image, 0, 0);
    this.owedGrid = undefined;
  }

  /** Says whether the size is new. That clears the canvas, so it happens only just before painting. */
  #resize({ width, height }: Size): boolean {
    const canvas = this.#context?.canvas;
    if (!canvas || (canvas.width === width && canvas.height === height)) return false;
    Object.assign(canvas, { width, height });
    return true;
  }

  #paintBackdrop(backdrop: Backdrop): void {
    if (backdrop === this.#backdrop) return;
    this.#backdrop = backdrop;
    const isClear = backdrop.every(isTransparent);
    this.#box.style.background = isClear ? '' : toCss({ kind: 'gradient', stops: backdrop });
  }
}
