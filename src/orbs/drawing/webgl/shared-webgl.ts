// The entry of the WebGL chunk.

import { warnOnce } from '../../../core/warn.js';
import type { Grid, Look } from '../../scene/look.js';
import type { Frame } from '../../scene/state.js';
import type { GpuPainter } from '../surface.js';
import { Delivery } from './delivery.js';
import { PixiPainter } from './pixi-painter.js';
import { gpuIdle, pause } from './waiting.js';

/** A background, as the shared context sees it. */
export interface WebGlUser {
  readonly canvas: HTMLCanvasElement;
  readonly running: boolean;
  /** Whether it would move now, if it had WebGL. */
  readonly wantsWebGl: boolean;
  /** WebGL was lost, or is back. */
  onStatus(): void;
}

const CONTEXT_ATTRIBUTES: WebGLContextAttributes = {
  antialias: false,
  depth: false,
  preserveDrawingBuffer: true,
  // Pixi warns in the host's console without one.
  stencil: true,
  powerPreference: 'low-power',
};

/**
 * How long the browser gets to give a lost context back, before each new one. A new context can cost
 * the host its oldest, so in a page that keeps taking ours the waits grow, and then we give up.
 */
const REPLACEMENT_WAITS_MS = [1500, 5000, 30_000];

/** A context that lasts this long has ended any such struggle. */
const CALM_MS = 60_000;

function openContext(canvas: HTMLCanvasElement): WebGLRenderingContext | null {
  canvas.width = 1;
  canvas.height = 1;
  const open = (kind: string): WebGLRenderingContext | null =>
    canvas.getContext(kind, CONTEXT_ATTRIBUTES) as WebGLRenderingContext | null;
  return open('webgl2') ?? open('webgl');
}

function discard(gl: WebGLRenderingContext | null): void {
  gl?.getExtension('WEBGL_lose_context')?.loseContext();
}

/**
 * The page's one WebGL context. Each background has a 2D canvas of its own for its frames,
 * so any number of them never cost the host a context of its own.
 */
export class SharedWebGl implements GpuPainter {
  static #shared: SharedWebGl | undefined;

  /** Resolves once WebGL is running, or has failed. */
  readonly started: Promise<void>;
  readonly #users = new Set<WebGlUser>();
  readonly #prepared = new Set<Look>();
  readonly #life = new AbortController();
  #canvas!: HTMLCanvasElement;
  #delivery!: Delivery;
  #gl: WebGLRenderingContext | null = null;
  #replacements = 0;
  #replacedMs = 0;
  #replacementTimer: ReturnType<typeof setTimeout> | undefined;
  #painter: PixiPainter | undefined;
  /** Aborts when the painter, or the attempt to start one, is over. */
  #run: AbortController | undefined;

  static join(user: WebGlUser): SharedWebGl {
    SharedWebGl.#shared ??= new SharedWebGl();
    SharedWebGl.#shared.#users.add(user);
    return SharedWebGl.#shared;
  }

  private constructor() {
    this.#takeNewCanvas();
    this.started = this.#startPainter();
  }

  get live(): boolean {
    return this.#painter !== undefined;
  }

  canPaint(look: Look): boolean {
    const isPrepared = look.gpu === 'discs' || this.#prepared.has(look);
    return this.live && isPrepared && !this.#gl?.isContextLost();
  }

  /** Readies the shader of the frame's look, without blocking the page while the GPU catches up. */
  async prepare(frame: Frame): Promise<void> {
    const [gl, painter, run] = [this.#gl, this.#painter, this.#run];
    if (!gl || !painter || !run) return;
    try {
      await pause(run.signal);
      this.#delivery.copy();
      painter.warmUp(frame);
      await gpuIdle(gl, run.signal);
      this.#prepared.add(frame.look);
    } catch (cause) {
      if (!run.signal.aborted) this.#giveUp(cause);
    }
  }

  paint(frame: Frame, grid: Grid, context: CanvasRenderingContext2D, mayWait: boolean): boolean {
    this.#delivery.makeWayFor(context);
    if (!this.#painter) return false;

    try {
      this.#fitCanvas(this.#painter, grid);
      this.#painter.render(frame, grid);
    } catch (cause) {
      this.#giveUp(cause);
      return false;
    }
    const isAlone = [...this.#users].every(
      ({ canvas, running }) => !running || canvas === context.canvas,
    );
    if (frame.look.gpu !== 'discs' && frame.leaving === 0 && isAlone) this.#delivery.lend(context);
    else this.#delivery.promise(context);
    if (!mayWait) this.finishFrame();
    return true;
  }

  /** Shows the frame that a tick has left waiting, if there is one. */
  finishFrame(): void {
    this.#delivery.keepPromise();
  }

  /** A browser that evicts a context, to make room for another, may never give it back. */
  replaceIfLost(): void {
    if (this.#replacementTimer || !this.#gl?.isContextLost()) return;
    const waitMs = REPLACEMENT_WAITS_MS[this.#replacements];
    if (waitMs !== undefined) this.#replacementTimer = setTimeout(() => this.#replace(), waitMs);
  }

  release(canvas: HTMLCanvasElement): void {
    this.#delivery.copy(canvas);
  }

  leave(user: WebGlUser): void {
    this.#users.delete(user);
    this.release(user.canvas);
    if (this.#users.size > 0) return;
    SharedWebGl.#shared = undefined;
    this.#life.abort();
    this.#stopPainter();
    clearTimeout(this.#replacementTimer);
    discard(this.#gl);
  }

  #takeNewCanvas(): void {
    const canvas = document.createElement('canvas');
    this.#canvas = canvas;
    this.#gl = null;
    this.#delivery = new Delivery(canvas, () => this.live && !this.#gl?.isContextLost());

    const onLost = (event: Event): void => {
      if (canvas !== this.#canvas) return;
      // Without this, the browser never offers the context back.
      event.preventDefault();
      if (performance.now() - this.#replacedMs > CALM_MS) this.#replacements = 0;
      this.#stopPainter();
      this.#announce();
    };
    const onRestored = (): void => {
      if (canvas === this.#canvas) void this.#restart();
      else discard(openContext(canvas));
    };
    const { signal } = this.#life;
    canvas.addEventListener('webglcontextlost', onLost, { signal });
    canvas.addEventListener('webglcontextrestored', onRestored, { signal });
  }

  #replace(): void {
    this.#replacementTimer = undefined;
    const isWanted = [...this.#users].some(({ wantsWebGl }) => wantsWebGl);
    if (!isWanted || !this.#gl?.isContextLost()) return;
    this.#replacements++;
    this.#replacedMs = performance.now();
    this.#takeNewCanvas();
    void this.#restart();
  }

  async #restart(): Promise<void> {
    await this.#startPainter();
    this.#announce();
  }

  /**
   * Shaders take long to compile and to run for the first time. So each step is a task of its own,
   * and nothing is copied out, which would block, until the GPU has caught up.
   */
  async #startPainter(): Promise<void> {
    const run = new AbortController();
    this.#run = run;
    try {
      await pause(run.signal);
      this.#gl ??= openContext(this.#canvas);
      const gl = this.#gl;
      // A browser without WebGL is no fault, so nothing is said.
      if (!gl) return;
      await gpuIdle(gl, run.signal);
      if (gl.isContextLost()) return;
      const painter = new PixiPainter(gl);
      run.signal.addEventListener('abort', () => painter.destroy());
      for (const step of painter.warmUpSteps()) {
        await pause(run.signal);
        step();
      }
      await gpuIdle(gl, run.signal);
      this.#painter = painter;
    } catch (cause) {
      // Aborted, the context went or nobody is left to draw for.
      if (!run.signal.aborted) this.#giveUp(cause);
    }
  }

  #stopPainter(): void {
    this.#painter = undefined;
    this.#delivery.copy();
    this.#prepared.clear();
    this.#run?.abort();
  }

  #giveUp(cause: unknown): void {
    // A context that goes takes its work with it, and that is nobody's fault.
    if (!this.#gl?.isContextLost()) warnOnce('WebGL stopped on an error', cause);
    this.#stopPainter();
    // Later, since those who hear of it draw again.
    queueMicrotask(() => this.#announce());
  }

  #announce(): void {
    for (const user of [...this.#users]) user.onStatus();
  }

  /** The shared canvas is as large as the largest running user needs, since each copy reads it all. */
  #fitCanvas(painter: PixiPainter, { width, height }: Grid): void {
    const size = { width, height };
    for (const { canvas, running } of this.#users) {
      if (!running) continue;
      size.width = Math.max(size.width, canvas.width);
      size.height = Math.max(size.height, canvas.height);
    }
    painter.resize(size);
  }
}
