import { clamp } from '../../core/math.js';

/** The time in which about two thirds of what is owed is paid. It joins a wheel's steps up. */
const LAG_MS = 160;

/** Seconds of the usual motion, each second, at which no look flashes. */
const SAFE_RATE = 8;

/** What would take longer than this to pay is dropped. */
const LONGEST_SECONDS = 3;

/** So little motion cannot be seen. Paying it at once lets the picture come to rest. */
const UNSEEN = 0.002;

/** Turns scrolling, however abrupt, into smooth seconds of the usual motion. */
export class Glide {
  #owed = 0;
  #topRate = SAFE_RATE;

  get isOver(): boolean {
    return this.#owed === 0;
  }

  add(screens: number, secondsPerScreen: number): void {
    // Slower than a screen a second, the picture would no longer seem to follow.
    this.#topRate = Math.max(SAFE_RATE, Math.abs(secondsPerScreen));
    const most = this.#topRate * LONGEST_SECONDS;
    this.#owed = clamp(this.#owed + screens * secondsPerScreen, -most, most);
  }

  end(): void {
    this.#owed = 0;
  }

  /** The seconds that fall due in this time. */
  take(elapsedMs: number): number {
    const most = (this.#topRate * elapsedMs) / 1000;
    const eased = clamp(this.#owed * (1 - Math.exp(-elapsedMs / LAG_MS)), -most, most);
    const due = Math.abs(this.#owed) < UNSEEN ? this.#owed : eased;
    this.#owed -= due;
    return due;
  }
}
