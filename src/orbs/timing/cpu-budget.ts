/** Without WebGL, a background moves at this rate at most, and only while a frame is this cheap. */
export const CPU_FPS = 30;
const MAX_FRAME_MS = 8;

/** Most of this many frames have to be dear, since the first ones and the odd one always are. */
const JUDGED_FRAMES = 9;

/** Says when the CPU has shown itself too slow to move a picture. */
export class CpuBudget {
  #wereDear: boolean[] = [];

  get isSpent(): boolean {
    return this.#wereDear.filter(Boolean).length > JUDGED_FRAMES / 2;
  }

  record(frameMs: number): void {
    this.#wereDear = [...this.#wereDear, frameMs >= MAX_FRAME_MS].slice(-JUDGED_FRAMES);
  }

  /** For another picture, which may be cheaper. */
  renew(): void {
    this.#wereDear = [];
  }
}
