import { PointerTracker } from '../host/pointer.js';
import type { BackgroundState } from '../scene/state.js';
import { joinLoop, type LoopMember, leaveLoop } from './frame-loop.js';
import { FramePacer } from './frame-pacer.js';
import type { Parts } from './parts.js';

export interface AnimatorHooks {
  /** The most frames a second, just now. */
  maxFps(): number;
  drawTick(): void;
  finishFrame(): void;
  onFault(cause: unknown): void;
}

/** Advances one background's time and pointer with the frame loop, and asks for its frames. */
export class Animator implements LoopMember {
  readonly pointer: PointerTracker;
  readonly #state: BackgroundState;
  readonly #hooks: AnimatorHooks;
  readonly #pacer = new FramePacer();

  constructor({ state, layer }: Parts, hooks: AnimatorHooks) {
    this.#state = state;
    this.#hooks = hooks;
    this.pointer = new PointerTracker(layer.box);
  }

  run(running: boolean): void {
    this.pointer.listening = running && this.#state.options.pointer !== 0;
    this.finishFrame();
    if (running) joinLoop(this);
    else leaveLoop(this);
  }

  advance(elapsedMs: number): void {
    this.#pacer.advance(elapsedMs);
    this.pointer.advance(elapsedMs, this.#state.options.pointer);
    this.#state.time += elapsedMs / 1000;
  }

  finishFrame(): void {
    this.#guarded(this.#hooks.finishFrame);
  }

  drawIfDue(): void {
    if (this.#pacer.take(this.#hooks.maxFps())) this.#guarded(this.#hooks.drawTick);
  }

  /** An error must reach neither the host's handlers nor the other backgrounds in the loop. */
  #guarded(step: () => void): void {
    try {
      step();
    } catch (cause) {
      this.#hooks.onFault(cause);
    }
  }
}
