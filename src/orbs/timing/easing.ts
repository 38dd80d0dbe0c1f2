import { measureObstacles } from '../host/obstacles.js';
import type { Obstacle, Pull } from '../scene/look.js';
import type { Frame } from '../scene/state.js';
import { createTransition, type Transition } from '../scene/transition.js';
import type { Parts } from './parts.js';

const EASE_MS = 700;

/** Says what to show at each moment: the state's frame, clear of obstacles, eased after a change. */
export class Easing {
  obstacles: Obstacle[] = [];
  /** Set when the next frame does not follow from the last. */
  changed = false;
  readonly #parts: Parts;
  #shown: Frame;
  #shownMs = 0;
  #transition: Transition | undefined;
  #startMs = 0;

  constructor(parts: Parts) {
    this.#parts = parts;
    this.lookForObstacles();
    this.changed = false;
    this.#shown = parts.state.frame({ obstacles: this.obstacles });
  }

  get shown(): Frame {
    return this.#shown;
  }

  get inProgress(): boolean {
    return this.#transition !== undefined;
  }

  lookForObstacles(): void {
    const { state, layer } = this.#parts;
    const obstacles = measureObstacles(state.options.avoid, layer);
    this.changed ||= `${obstacles}` !== `${this.obstacles}`;
    this.obstacles = obstacles;
  }

  /** @param eases False gives the present state as it is, and ends any easing. */
  nextFrame(nowMs: number, eases: boolean, pull: Pull): Frame {
    this.lookForObstacles();
    const target = this.#parts.state.frame({ obstacles: this.obstacles, pull });

    if (this.changed) {
      // Changes that come in every frame must still get a frame's worth of easing each.
      this.#startMs = this.inProgress ? this.#shownMs : nowMs;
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
