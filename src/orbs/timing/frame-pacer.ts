/** Frame times jitter; without this slack a 60 fps cap would drop frames on a 60 Hz screen. */
const SLACK_MS = 2;

/** Decides which of the screen's frames to draw, so as to average at most `maxFps`. */
export class FramePacer {
  #owedMs = 0;

  advance(elapsedMs: number): void {
    this.#owedMs += elapsedMs;
  }

  /** Whether a frame is due. If so, it counts as drawn. */
  take(maxFps: number): boolean {
    const intervalMs = 1000 / maxFps;
    if (this.#owedMs < intervalMs - SLACK_MS) return false;
    // Frames missed in a stall are not made up for.
    this.#owedMs = Math.min(this.#owedMs - intervalMs, intervalMs / 2);
    return true;
  }
}
