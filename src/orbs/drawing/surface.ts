import { isTransparent } from '../../core/color.js';
import { toCss } from '../../core/css-value.js';
import { hasArea, type Size } from '../../core/size.js';
import type { Backdrop, Grid, Look } from '../scene/look.js';
import type { Frame } from '../scene/state.js';
import { imagePainter } from './image.js';

/** All that a surface knows of WebGL. */
export interface GpuPainter {
  canPaint(look: Look): boolean;
  /**
   * Returns false if it has failed.
   * @param mayWait Whether the canvas may keep its last picture until the next tick.
   */
  paint(frame: Frame, grid: Grid, context: CanvasRenderingContext2D, mayWait: boolean): boolean;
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

/** Stretches the canvas over its box, or lays a pattern's texels on the screen's pixels. */
function placeCanvas({ style }: HTMLCanvasElement, { width, height, fit }: Grid): void {
  const length = (pixels: number): string => `${pixels / devicePixelRatio}px`;
  const declarations = {
    right: fit ? 'auto' : '0',
    width: fit ? length(width * fit.texel.width) : '100%',
    height: fit ? length(height * fit.texel.height) : '100%',
    'image-rendering': fit?.isHard ? 'pixelated' : '',
  };
  for (const [name, value] of Object.entries(declarations))
    style.setProperty(name, value, 'important');
}

/** A background's 2D canvas, and the backdrop behind it. */
export class Surface {
  /** The grid that the last frame deserves, if it was painted on a coarser one. */
  owedGrid: Grid | undefined;
  /** Whether the CPU's last draft was so coarse that it looks blurred. */
  isDraftBlurred = false;
  readonly #box: HTMLElement;
  readonly #context: CanvasRenderingContext2D | null;
  #backdrop: Backdrop | undefined;
  #look: Look | undefined;
  #grid: Grid = { width: 0, height: 0 };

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
    // A pattern keeps its size, so it cannot be drawn on a grid that is stretched.
    const mayKeep = keepsGrid && look === this.#look && !full.fit;
    this.#look = look;
    this.#paintBackdrop(frame.backdrop);

    if (gpu?.canPaint(look)) {
      const grid = look.gridFor(scene, rows, 'screen', resolution);
      const isBlank = !mayKeep && this.#resize(grid);
      this.owedGrid = grid.height < full.height ? full : undefined;
      if (gpu.paint(frame, this.#grid, context, isTick && !isBlank)) return;
    }

    gpu?.release(context.canvas);
    const draft = look.gridFor(scene, rows, 'draft');
    const isCoarse = draft.width < full.width || draft.height < full.height;
    this.isDraftBlurred = look.isSharp ? isCoarse : draft.height < full.height * LEAST_SOFT_SHARE;
    this.owedGrid = isCoarse ? full : undefined;
    if (!mayKeep || this.owedGrid) this.#resize(draft);
    const image = context.createImageData(context.canvas.width, context.canvas.height);
    imagePainter(frame, this.#grid, image)(0, image.height);
    context.putImageData(image, 0, 0);
  }

  /** Shows the last frame, painted on the grid that it was owed. */
  repay(grid: Grid, image: ImageData): void {
    this.#resize(grid);
    this.#context?.putImageData(image, 0, 0);
    this.owedGrid = undefined;
  }

  /** Says whether the size is new. That clears the canvas, so it happens only just before painting. */
  #resize(grid: Grid): boolean {
    const { width, height, fit } = grid;
    const canvas = this.#context?.canvas;
    if (!canvas) return false;
    const wasFitted = !!this.#grid.fit;
    this.#grid = grid;
    if (fit || wasFitted) placeCanvas(canvas, grid);
    if (canvas.width === width && canvas.height === height) return false;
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
