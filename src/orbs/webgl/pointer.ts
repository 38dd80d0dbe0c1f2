import { lerp } from '../../core/math.js';
import type { Disc, Scene } from '../scene.js';

/** How far the pointer is felt, in box heights. */
const FOLLOW_RANGE = 1.1;
const FLEE_RANGE = 0.35;

/** At full strength, the share of its distance from the pointer by which the nearest orb moves. */
const FOLLOW_PULL = 0.7;
const FLEE_PUSH = 1.6;

/** The time in which orbs get about two thirds of the way to where the pointer wants them. */
const LAG_MS = 320;

/** Watches the pointer, and draws a scene's orbs towards it or away. */
export class PointerPull {
  readonly #box: Element;
  #listening: AbortController | undefined;
  #event: PointerEvent | undefined;
  /** Where the pointer is felt, in box heights, and how strongly. All three trail the real one. */
  #x = 0;
  #y = 0;
  #strength = 0;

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
    const share = 1 - Math.exp(-elapsedMs / LAG_MS);
    const point = this.#pointInBox();
    if (point) {
      // A pointer that has just arrived is felt where it is, not where it last left.
      const arrived = Math.abs(this.#strength) < 0.01;
      this.#x = lerp(this.#x, point.x, arrived ? 1 : share);
      this.#y = lerp(this.#y, point.y, arrived ? 1 : share);
    }
    this.#strength = lerp(this.#strength, point ? strength : 0, share);
  }

  apply(scene: Scene): Scene {
    if (this.#strength === 0) return scene;
    const follows = this.#strength > 0;
    const range = (follows ? FOLLOW_RANGE : FLEE_RANGE) * Math.sqrt(scene.aspect);
    const pull = this.#strength * (follows ? FOLLOW_PULL : FLEE_PUSH);
    const discs = scene.discs.map((disc): Disc => {
      const distance = Math.hypot(this.#x - disc.x, this.#y - disc.y);
      const share = pull * Math.exp(-((distance / range) ** 2));
      return { ...disc, x: lerp(disc.x, this.#x, share), y: lerp(disc.y, this.#y, share) };
    });
    return { ...scene, discs };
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
