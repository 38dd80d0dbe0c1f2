/**
 * Takes the shared canvas's latest frame to the background that it was drawn for. Usually that is a
 * copy to the background's own canvas. All but the orbs' few texels are dear to copy, so while no other
 * background needs the shared canvas, it is lent instead, and stands in that canvas's place.
 */
export class Delivery {
  readonly #shared: HTMLCanvasElement;
  readonly #isIntact: () => boolean;
  #recipient: CanvasRenderingContext2D | undefined;
  #isLent = false;

  /** @param isIntact Whether the shared canvas still has its frame. */
  constructor(shared: HTMLCanvasElement, isIntact: () => boolean) {
    this.#shared = shared;
    this.#isIntact = isIntact;
  }

  /** Call before the shared canvas is drawn on, so that another background's frame is not lost. */
  makeWayFor(recipient: CanvasRenderingContext2D): void {
    if (recipient !== this.#recipient) this.copy();
  }

  /** The copy is made later, when the page need not wait for the GPU. */
  promise(recipient: CanvasRenderingContext2D): void {
    this.#takeBack();
    this.#recipient = recipient;
  }

  lend(recipient: CanvasRenderingContext2D): void {
    this.#recipient = recipient;
    const { canvas } = recipient;
    const { cssText } = canvas.style;
    if (this.#shared.style.cssText !== cssText) this.#shared.style.cssText = cssText;
    if (this.#isLent) return;
    this.#isLent = true;
    canvas.after(this.#shared);
    canvas.hidden = true;
  }

  /** Makes a copy that was promised, and leaves a loan as it is. */
  keepPromise(): void {
    if (!this.#isLent) this.copy();
  }

  /** Leaves the latest frame on its background's own canvas; if one is named, only if that is it. */
  copy(onlyTo?: HTMLCanvasElement): void {
    const recipient = this.#recipient;
    if (!recipient || (onlyTo && onlyTo !== recipient.canvas)) return;
    this.#takeBack();
    this.#recipient = undefined;
    if (!this.#isIntact()) return;
    recipient.clearRect(0, 0, recipient.canvas.width, recipient.canvas.height);
    recipient.drawImage(this.#shared, 0, 0);
  }

  #takeBack(): void {
    if (!this.#isLent || !this.#recipient) return;
    this.#isLent = false;
    this.#shared.remove();
    this.#recipient.canvas.hidden = false;
  }
}
