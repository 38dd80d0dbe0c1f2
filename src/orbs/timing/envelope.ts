import { clamp, lerp } from '../../core/math.js';

/** The times in which the level gets about two thirds of the way up, and down. */
const RISE_MS = 80;
const FALL_MS = 550;

/** Falls begin at least this far apart, so that no input makes more than three pulses a second. */
const PULSE_MS = 450;

/** A gap that nobody can see. Closing it lets the picture come to rest. */
const UNSEEN = 0.001;

/** Follows a level that may jump about: quickly up, slowly down, and never in a flicker. */
export class Envelope {
  level = 0;
  #isFalling = false;
  #sinceFallBeganMs = PULSE_MS;

  advance(elapsedMs: number, wanted: number): void {
    this.#sinceFallBeganMs += elapsedMs;
    if (wanted > this.level) {
      this.#isFalling = false;
      this.#approach(wanted, elapsedMs / RISE_MS);
    } else if (wanted < this.level) this.#fall(elapsedMs, wanted);
  }

  #fall(elapsedMs: number, wanted: number): void {
    const allowedMs = clamp(this.#sinceFallBeganMs - PULSE_MS, 0, elapsedMs);
    const fallingMs = this.#isFalling ? elapsedMs : allowedMs;
    if (fallingMs === 0) return;
    if (!this.#isFalling) this.#sinceFallBeganMs = fallingMs;
    this.#isFalling = true;
    this.#approach(wanted, fallingMs / FALL_MS);
  }

  #approach(wanted: number, lags: number): void {
    const level = lerp(wanted, this.level, Math.exp(-lags));
    this.level = Math.abs(wanted - level) < UNSEEN ? wanted : level;
  }
}
