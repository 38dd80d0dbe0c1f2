import type { Scene } from '../scene.js';
import { PixiPainter } from './pixi-painter.js';

/** A background, as the engine sees it. */
export interface Client {
  readonly canvas: HTMLCanvasElement;
  readonly running: boolean;
  advance(elapsedMs: number): void;
  drawIfDue(): void;
  /** WebGL started, stopped or failed for good. */
  onStatus(): void;
}

/** Backgrounds that do not fit in this much of a frame go first in the next one. */
const FRAME_BUDGET_MS = 6;

const CONTEXT_ATTRIBUTES: WebGLContextAttributes = {
  antialias: false,
  depth: false,
  // Pixi warns in the host's console without one.
  stencil: true,
  powerPreference: 'low-power',
};

function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(0);
  });
}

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
  readonly #listening = new AbortController();
  #gl: WebGLRenderingContext | null = null;
  #painter: PixiPainter | undefined;

  static join(client: Client): Engine {
    Engine.#shared ??= new Engine();
    Engine.#shared.#clients.add(client);
    return Engine.#shared;
  }

  private constructor() {
    const { signal } = this.#listening;
    const onLost = (event: Event): void => {
      // Without this, the browser never offers the context back.
      event.preventDefault();
      this.#stopPainter();
      this.#announce();
    };
    this.#canvas.addEventListener('webglcontextlost', onLost, { signal });
    this.#canvas.addEventListener('webglcontextrestored', () => this.#restore(), { signal });
    this.started = this.#start().catch(() => this.#stopPainter());
  }

  get live(): boolean {
    return this.#painter !== undefined;
  }

  /** Call when a client starts or stops running. */
  syncTicker(): void {
    if (this.#painter) this.#painter.ticking = [...this.#clients].some((client) => client.running);
  }

  /** Returns false if WebGL cannot draw just now. */
  paint(scene: Scene, context: CanvasRenderingContext2D): boolean {
    if (!this.#painter || this.#gl?.isContextLost()) return false;
    const { width, height } = context.canvas;
    this.#fitCanvas(this.#painter, width, height);
    this.#painter.render(scene, { width, height });
    context.clearRect(0, 0, width, height);
    context.drawImage(this.#canvas, 0, 0);
    return true;
  }

  leave(client: Client): void {
    this.#clients.delete(client);
    this.syncTicker();
    if (this.#clients.size > 0) return;
    Engine.#shared = undefined;
    this.#listening.abort();
    this.#stopPainter();
    this.#gl?.getExtension('WEBGL_lose_context')?.loseContext();
  }

  /** Each step is a task of its own, so that none holds up the host's input for long. */
  async #start(): Promise<void> {
    const { signal } = this.#listening;
    await nextTask();
    if (signal.aborted) return;
    this.#canvas.width = 1;
    this.#canvas.height = 1;
    const open = (kind: string): WebGLRenderingContext | null =>
      this.#canvas.getContext(kind, CONTEXT_ATTRIBUTES) as WebGLRenderingContext | null;
    this.#gl = open('webgl2') ?? open('webgl');
    await nextTask();
    if (!signal.aborted) this.#startPainter();
  }

  #startPainter(): void {
    if (!this.#gl || this.#gl.isContextLost()) return;
    this.#painter = new PixiPainter(this.#gl, (elapsedMs) => this.#tick(elapsedMs));
  }

  #stopPainter(): void {
    const painter = this.#painter;
    this.#painter = undefined;
    painter?.destroy();
  }

  #restore(): void {
    try {
      this.#startPainter();
    } catch {
      // The context went again while Pixi was starting. The still stays until it is back.
      this.#stopPainter();
    }
    this.#announce();
    this.syncTicker();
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
    const deadline = performance.now() + FRAME_BUDGET_MS;
    for (const client of [...this.#clients]) {
      if (!client.running) continue;
      client.advance(elapsedMs);
      if (performance.now() > deadline) continue;
      client.drawIfDue();
      // To the back of the queue.
      if (this.#clients.delete(client)) this.#clients.add(client);
    }
  }
}
