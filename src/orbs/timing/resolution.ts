/** Each step down keeps this share of the rows, and so about half of the pixels. */
const STEP = 0.72;
const MAX_STEPS = 5;

/** Frames that are further apart than this on average are slow. It leaves a margin over 30 fps. */
const SLOW_MS = 29;

/** A frame may be this much later than `maxFps` asks, since it waits for the screen's next one. */
const LATENESS = 1.35;

/** The pace is judged over at least this long and this many frames, less the slowest. */
const WINDOW = { ms: 400, frames: 4 };

/** Unless two steps bring the pace under this share of what it was, the pixels were not the cause. */
const HELPED = 0.88;

/** After this long at the screen's full rate, a step up is tried. One that fails is the last. */
const CALM = { ms: 8000, frameMs: 18 };

/** Chooses the resolution of a sharp look that moves: as high as lets its frames keep pace. */
export class Resolution {
  #steps = 0;
  #gaps: number[] = [];
  #lastFrameMs: number | undefined;
  #slowMs = SLOW_MS;
  /** The pace at which frames were first found slow. */
  #firstPaceMs = 0;
  #calmMs = 0;
  #hasRisen = false;
  #mayRise = true;

  /** The share of the screen's resolution. */
  get share(): number {
    return STEP ** this.#steps;
  }

  /** The gap before the next frame will say nothing of the pace. */
  rest(): void {
    this.#lastFrameMs = undefined;
    this.#gaps = [];
  }

  noteFrame(nowMs: number, maxFps: number): void {
    if (this.#lastFrameMs !== undefined) this.#gaps.push(nowMs - this.#lastFrameMs);
    this.#lastFrameMs = nowMs;
    const gaps = this.#gaps;
    const totalMs = gaps.reduce((sum, gap) => sum + gap, 0);
    if (gaps.length < WINDOW.frames || totalMs < WINDOW.ms) return;

    this.#gaps = [];
    const paceMs = (totalMs - Math.max(...gaps)) / (gaps.length - 1);
    const askedMs = (LATENESS * 1000) / maxFps;
    if (paceMs > Math.max(this.#slowMs, askedMs)) this.#stepDown(paceMs);
    else this.#noteCalm(paceMs <= Math.max(CALM.frameMs, askedMs) ? totalMs : -this.#calmMs);
  }

  #stepDown(paceMs: number): void {
    this.#calmMs = 0;
    this.#mayRise &&= !this.#hasRisen;
    if (this.#steps === 0) this.#firstPaceMs = paceMs;
    if (this.#steps === 2 && paceMs > this.#firstPaceMs * HELPED) {
      // A screen that saves power, or a busy page: that pace is as good as it gets.
      this.#slowMs = Math.max(paceMs, this.#firstPaceMs) / HELPED;
      this.#steps = 0;
    } else this.#steps = Math.min(this.#steps + 1, MAX_STEPS);
  }

  #noteCalm(calmMs: number): void {
    this.#calmMs += calmMs;
    if (this.#calmMs < CALM.ms || this.#steps === 0 || !this.#mayRise) return;
    this.#calmMs = 0;
    this.#hasRisen = true;
    this.#steps--;
  }
}
