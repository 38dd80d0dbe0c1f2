import { lerp } from '../../core/math.js';
import type { Pull } from '../scene/look.js';

/** The time in which orbs get about two thirds of the way to where the pointer wants them. */
const LAG_MS = 320;

/** Watches the pointer over a box. */
export class PointerTracker {
  /** Trails the real pointer. */
  readonly pull: Pull = { x: 0, y: 0, strength: 0 };
  readonly #box: Element;
  #listening: AbortController | undefined;
  #event: PointerEvent | undefined;

  constructor(box: Element) {
    this.#box = box;
  }

  set listening(listening: boolean) {
    if (listening === !!this.#listening) return;
    this.#listening?.abort();
    this.#listening = listening ? new AbortController() : undefined;
    this.#event = undefined;
    if (!this.#listening) return;

    const options = { passive: true, capture: true, signal: this.#listening.signal };
    const onMove = (event: PointerEvent): void => {
      this.#event = event;
    };
    const onOut = (event: PointerEvent): void => {
      if (!event.relatedTarget) this.#event = undefined;
    };
    this.#box.ownerDocument.addEventListener('pointermove', onMove, options);
    this.#box.ownerDocument.addEventListener('pointerout', onOut, options);
  }

  advance(elapsedMs: number, strength: number): void {
    const { pull } = this;
    const share = 1 - Math.exp(-elapsedMs / LAG_MS);
    const point = this.#pointInBox();
    if (point) {
      // A pointer that has just arrived is felt where it is, not where it last left.
      const arrived = Math.abs(pull.strength) < 0.01;
      pull.x = lerp(pull.x, point.x, arrived ? 1 : share);
      pull.y = lerp(pull.y, point.y, arrived ? 1 : share);
    }
    pull.strength = lerp(pull.strength, point ? strength : 0, share);
  }

  #pointInBox(): { x: number; y: number } | undefined {
    if (!this.#event) return;
    const { left, top, width, height } = this.#box.getBoundingClientRect();
    const x = this.#event.clientX - left;
    const y = this.#event.clientY - top;
    const inside = x >= 0 && x < width && y >= 0 && y < height;
    return inside ? { x: x / height, y: y / height } : undefined;
  }
}
