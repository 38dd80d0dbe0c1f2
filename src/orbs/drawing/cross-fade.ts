import { COVER } from '../scene/cover.js';
import { areAlike, type Frame } from '../scene/state.js';

/** Holds the last picture of a look that is leaving, and fades it out as the new one fades in. */
export class CrossFade {
  readonly #canvas: HTMLCanvasElement;
  #frame: Frame;
  /** The two pictures add up inside this, apart from the backdrop, so the fade has no dip. */
  #group: HTMLElement | undefined;
  #held: HTMLCanvasElement | undefined;
  #leaving = 0;

  constructor(canvas: HTMLCanvasElement, frame: Frame) {
    this.#canvas = canvas;
    this.#frame = frame;
  }

  /** Call before the frame is painted. */
  prepareFor(frame: Frame): void {
    const { leaving } = frame;
    if (!areAlike(frame, this.#frame) && leaving > 0) this.#hold();
    this.#frame = frame;
    this.#leaving = leaving;
    if (!this.#held) return;
    this.#held.style.opacity = `${leaving}`;
    this.#canvas.style.opacity = leaving > 0 ? `${1 - leaving}` : '';
    if (leaving > 0) return;
    this.#group?.replaceWith(this.#canvas);
    this.#group = undefined;
    this.#held = undefined;
  }

  /** Copies what shows, which may itself be a fade. */
  #hold(): void {
    const canvas = this.#canvas;
    const earlier = this.#held;
    const held = canvas.ownerDocument.createElement('canvas');
    held.width = Math.max(canvas.width, earlier?.width ?? 0);
    held.height = Math.max(canvas.height, earlier?.height ?? 0);
    held.style.cssText = `${canvas.style.cssText};mix-blend-mode:plus-lighter`;
    const context = held.getContext('2d');
    if (!context) return;
    context.globalCompositeOperation = 'lighter';
    for (const [picture, share] of [
      [canvas, 1 - this.#leaving],
      [earlier, this.#leaving],
    ] as const) {
      context.globalAlpha = share;
      if (picture) context.drawImage(picture, 0, 0, held.width, held.height);
    }

    if (!this.#group) {
      this.#group = canvas.ownerDocument.createElement('div');
      this.#group.style.cssText = `${COVER};isolation:isolate`;
      canvas.replaceWith(this.#group);
    }
    this.#group.replaceChildren(canvas, held);
    this.#held = held;
  }
}
