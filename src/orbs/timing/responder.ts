import { paceOf } from '../scene/settings.js';
import type { BackgroundState } from '../scene/state.js';
import { Envelope } from './envelope.js';
import { Glide } from './glide.js';

/** What full energy adds to the speed: this many times itself, and never more than this. */
const QUICKENING = 3;

/** Advances a background's time and swell, as its speed, its energy and scrolling ask. */
export class Responder {
  readonly #state: BackgroundState;
  readonly #envelope = new Envelope();
  readonly #glide = new Glide();
  #hasHadEnergy = false;
  #owesFrame = false;

  constructor(state: BackgroundState) {
    this.#state = state;
  }

  /** Whether even a background at speed 0 has to be ready to move. */
  get isInUse(): boolean {
    // Remembered, or WebGL would be let go of in every silence.
    this.#hasHadEnergy ||= this.#state.energy > 0;
    return this.#hasHadEnergy || this.#state.options.scrollSpeed !== 0;
  }

  /** Whether the picture has yet to catch up with the energy or the scrolling. */
  get isBusy(): boolean {
    return this.#owesFrame || !this.#glide.isOver || this.#state.swell !== this.#state.energy;
  }

  addScroll(screens: number): void {
    const { options } = this.#state;
    this.#glide.add(screens, options.scrollSpeed * paceOf(options));
  }

  endGlide(): void {
    this.#glide.end();
  }

  advance(elapsedMs: number): void {
    const state = this.#state;
    const { speed } = state.options;
    const seconds = elapsedMs / 1000;
    this.#owesFrame = this.isBusy;
    this.#envelope.advance(elapsedMs, state.energy);
    state.swell = this.#envelope.level;
    const addedSpeed = QUICKENING * state.swell * Math.min(speed, 1);
    const addedMotion = addedSpeed * seconds + this.#glide.take(elapsedMs);
    state.time += (speed > 0 ? seconds : 0) + addedMotion / paceOf(state.options);
  }

  noteFrame(): void {
    this.#owesFrame = false;
  }
}
