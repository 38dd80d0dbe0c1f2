import type { Scene } from '../scene.js';
import { PixiPainter } from './pixi-painter.js';
import { gpuIdle, pause } from './waiting.js';

/** A background, as the engine sees it. */
export interface Client {
  readonly canvas: HTMLCanvasElement;
  readonly running: boolean;
  advance(elapsedMs: number): void;
  drawIfDue(): void;
  /** WebGL was lost, or is back. */
  onStatus(): void;
}

/** Backgrounds that do not fit in this much of a frame go first in the next one. */
const FRAME_BUDGET_MS = 6;

const CONTEXT_ATTRIBUTES: WebGLContextAttributes = {
  antialias: false,
  depth: false,
  preserveDrawingBuffer: true,
  // Pixi warns in the host's console without one.
  stencil: true,
  powerPreference: 'low-power',
};

/**
 * The page's one WebGL context and frame loop. Each background has a small 2D canvas that gets
 * a copy of its frame, so any number of them never cost the host a context of its own.
 */
export class Engine {
  static #shared: Engine | undefined;

  /** Resolves once WebGL is running, or has failed. */
  readonly started: Promise<void>;
  readonly #clients = new Set<Client>();
  readonly #canvas = document.createElement('canvas');
  readonly #life = new AbortController();
  #gl: WebGLRenderingContext | null = null;
  #painter: PixiPainter | undefined;
  /** Aborts when the painter, or the attempt to start one, is over. */
  #run: AbortController | undefined;
  /** A tick's last frame is copied in the next, when the page need not wait for the GPU. */
  #awaitingCopy: CanvasRenderingContext2D | undefined;
  #inTick = false;
  /** After a slow tick, the host has the thread to itself for as long again. */
  #restUntilMs = 0;

  static join(client: Client): Engine {
    Engine.#shared ??= new Engine();
    Engine.#shared.#clients.add(client);
    return Engine.#shared;
  }

  private constructor() {
    const { signal } = this.#life;
    const onLost = (event: Event): void => {
      // Without this, the browser never offers the context back.
      event.preventDefault();
      this.#stopPainter();
      this.#announce();
    };
    this.#canvas.addEventListener('webglcontextlost', onLost, { signal });
    const onRestored = (): Promise<void> => this.#startPainter().then(() => this.#announce());
    this.#canvas.addEventListener('webglcontextrestored', onRestored, { signal });
    this.started = this.#open().catch(() => {});
  }

  get live(): boolean {
    return this.#painter !== undefined;
  }

  /** Call when a client starts or stops running. */
  syncTicker(): void {
    this.#copyOut();
    if (this.#painter) this.#painter.ticking = [...this.#clients].some((client) => client.running);
  }

  /**
   * Returns false if WebGL cannot draw just now.
   * @param isBlank Whether the canvas has nothing to show until this frame arrives.
   */
  paint(scene: Scene, context: CanvasRenderingContext2D, isBlank: boolean): boolean {
    if (this.#awaitingCopy !== context) this.#copyOut();
    this.#awaitingCopy = undefined;
    if (!this.#painter || this.#gl?.isContextLost()) return false;

    const { width, height } = context.canvas;
    this.#fitCanvas(this.#painter, width, height);
    this.#painter.render(scene, { width, height });
    this.#awaitingCopy = context;
    if (isBlank || !this.#inTick) this.#copyOut();
    return true;
  }

  leave(client: Client): void {
    this.#clients.delete(client);
    this.syncTicker();
    if (this.#clients.size > 0) return;
    Engine.#shared = undefined;
    this.#life.abort();
    this.#stopPainter();
    this.#gl?.getExtension('WEBGL_lose_context')?.loseContext();
  }

  async #open(): Promise<void> {
    await pause(this.#life.signal);
    this.#canvas.width = 1;
    this.#canvas.height = 1;
    const open = (kind: string): WebGLRenderingContext | null =>
      this.#canvas.getContext(kind, CONTEXT_ATTRIBUTES) as WebGLRenderingContext | null;
    this.#gl = open('webgl2') ?? open('webgl');
    await this.#startPainter();
  }

  /**
   * Shaders take long to compile and to run for the first time. So each step is a task of its own,
   * and nothing is copied out, which would block, until the GPU has caught up.
   */
  async #startPainter(): Promise<void> {
    const gl = this.#gl;
    const run = new AbortController();
    this.#run = run;
    try {
      if (!gl) return;
      await gpuIdle(gl, run.signal);
      if (gl.isContextLost()) return;
      const painter = new PixiPainter(gl, (elapsedMs) => this.#tick(elapsedMs));
      run.signal.addEventListener('abort', () => painter.destroy());
      for (const step of painter.warmUpSteps()) {
        await pause(run.signal);
        step();
      }
      await gpuIdle(gl, run.signal);
      this.#painter = painter;
    } catch {
      // The context went, or nobody is left to draw for. Either way the stills stay.
      run.abort();
    }
  }

  #stopPainter(): void {
    this.#painter = undefined;
    this.#run?.abort();
  }

  #copyOut(): void {
    const context = this.#awaitingCopy;
    this.#awaitingCopy = undefined;
    if (!context || this.#gl?.isContextLost()) return;
    context.clearRect(0, 0, context.canvas.width, context.canvas.height);
    context.drawImage(this.#canvas, 0, 0);
  }

  #announce(): void {
    for (const client of [...this.#clients]) client.onStatus();
  }

  /** The shared canvas is as large as the largest running client needs, since each copy reads it all. */
  #fitCanvas(painter: PixiPainter, width: number, height: number): void {
    const size = { width, height };
    for (const { canvas, running } of this.#clients) {
      if (!running) continue;
      size.width = Math.max(size.width, canvas.width);
      size.height = Math.max(size.height, canvas.height);
    }
    painter.resize(size);
  }

  #tick(elapsedMs: number): void {
    const startMs = performance.now();
    const running = [...this.#clients].filter((client) => client.running);
    for (const client of running) client.advance(elapsedMs);
    if (startMs < this.#restUntilMs) return;

    this.#copyOut();
    this.#inTick = true;
    for (const client of running) {
      client.drawIfDue();
      // To the back of the queue.
      this.#clients.delete(client);
      this.#clients.add(client);
      if (performance.now() - startMs > FRAME_BUDGET_MS) break;
    }
    this.#inTick = false;
    const endMs = performance.now();
    this.#restUntilMs = endMs + (endMs - startMs);
  }
}
