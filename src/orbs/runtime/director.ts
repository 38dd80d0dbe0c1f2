import { keepClear, type Obstacle } from '../avoid.js';
import type { Stage } from '../mount/stage.js';
import { createTransition, type Frame, type Transition } from '../transition.js';
import { measureObstacles } from './obstacles.js';

const EASE_MS = 700;

/** Says what to show at each moment: the stage's frame, clear of obstacles, eased after a change. */
export class Director {
  obstacles: Obstacle[] = [];
  /** Set when the next frame does not follow from the last. */
  changed = false;
  readonly #stage: Stage;
  #shown: Frame;
  #shownMs = 0;
  #transition: Transition | undefined;
  #startMs = 0;

  constructor(stage: Stage) {
    this.#stage = stage;
    this.#shown = stage.frame();
  }

  get easing(): boolean {
    return this.#transition !== undefined;
  }

  lookForObstacles(): void {
    const obstacles = measureObstacles(this.#stage);
    this.changed ||= `${obstacles}` !== `${this.obstacles}`;
    this.obstacles = obstacles;
  }

  /** @param eases False gives the present state as it is, and ends any easing. */
  nextFrame(nowMs: number, eases: boolean): Frame {
    this.lookForObstacles();
    const target = this.#stage.frame();
    target.scene = keepClear(target.scene, this.#stage.field, this.obstacles);

    if (this.changed) {
      // Changes that come in every frame must still get a frame's worth of easing each.
      this.#startMs = this.easing ? this.#shownMs : nowMs;
      this.#transition = createTransition(this.#shown, target);
      this.changed = false;
    }
    const progress = (nowMs - this.#startMs) / EASE_MS;
    if (!eases || progress >= 1) this.#transition = undefined;
    this.#shown = this.#transition?.(target, progress) ?? target;
    this.#shownMs = nowMs;
    return this.#shown;
  }
}
