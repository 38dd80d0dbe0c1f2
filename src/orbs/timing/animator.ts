import { PointerTracker } from '../host/pointer.js';
import type { BackgroundState } from '../scene/state.js';
import { joinLoop, type LoopMember, leaveLoop } from './frame-loop.js';
import { FramePacer } from './frame-pacer.js';
import type { Parts } from './parts.js';
import type { Responder } from './responder.js';

export interface AnimatorHooks {
  /** The most frames a second, just now. */
  maxFps(): number;
  drawTick(): void;
  finishFrame(): void;
  onFault(cause: unknown): void;
}

/** Advances one background's time, swell and pointer with the frame loop, and asks for its frames. */
export class Animator implements LoopMember {
  readonly pointer: PointerTracker;
  isRunning = false;
  readonly #responder: Responder;
  readonly #state: BackgroundState;
  readonly #hooks: AnimatorHooks;
  readonly #pacer = new FramePacer();

  constructor({ state, layer }: Parts, responder: Responder, hooks: AnimatorHooks) {
    this.#responder = responder;
    this.#state = state;
    this.#hooks = hooks;
    this.pointer = new PointerTracker(layer.box);
  }

  run(running: boolean): void {
    this.isRunning = running;
    const { pointer, speed } = this.#state.options;
    this.pointer.listening = running && pointer !== 0 && speed > 0;
    this.finishFrame();
    if (running) joinLoop(this);
    else leaveLoop(this);
  }

  advance(elapsedMs: number): void {
    this.#pacer.advance(elapsedMs);
    this.pointer.advance(elapsedMs, this.#state.options.pointer);
    this.#responder.advance(elapsedMs);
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
