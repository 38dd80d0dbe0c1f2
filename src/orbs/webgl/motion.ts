// The entry of the WebGL chunk: all that only a moving background needs.
import type { Stage } from '../mount/stage.js';
import { type Client, Engine } from './engine.js';
import { FramePacer } from './frame-pacer.js';
import { PointerPull } from './pointer.js';

export interface MotionHooks {
  draw(): void;
  onStatus(): void;
}

/** One background's place in the engine. */
export class Motion implements Client {
  readonly canvas: HTMLCanvasElement;
  readonly engine: Engine;
  readonly pointer: PointerPull;
  running = false;
  readonly #stage: Stage;
  readonly #hooks: MotionHooks;
  readonly #pacer = new FramePacer();

  constructor(stage: Stage, hooks: MotionHooks) {
    this.#stage = stage;
    this.#hooks = hooks;
    this.canvas = stage.layer.canvas;
    this.pointer = new PointerPull(this.canvas);
    this.engine = Engine.join(this);
  }

  run(running: boolean): void {
    this.running = running;
    this.pointer.listening = running && this.#stage.options.pointer !== 0;
    this.engine.syncTicker();
  }

  advance(elapsedMs: number): void {
    this.#pacer.advance(elapsedMs);
    this.pointer.advance(elapsedMs, this.#stage.options.pointer);
    this.#stage.time += elapsedMs / 1000;
  }

  drawIfDue(): void {
    if (this.#pacer.take(this.#stage.options.maxFps)) this.#hooks.draw();
  }

  onStatus(): void {
    this.#hooks.onStatus();
  }

  release(): void {
    this.run(false);
    this.engine.leave(this);
  }
}
