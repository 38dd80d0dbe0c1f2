import type { CheckedOptions } from '../options.js';
import { rasterSize, type Size } from '../raster.js';
import { createField, type Field } from '../scene.js';
import { paintStill } from '../still.js';
import type { Frame } from '../transition.js';
import type { Motion } from '../webgl/motion.js';
import { InlineStyle } from './inline-style.js';
import type { Layer } from './layer.js';

export const REDUCED_MOTION = '(prefers-reduced-motion: reduce)';

/** A background's state, and the means to show a frame of it. Enough for a still. */
export class Stage {
  readonly layer: Layer;
  options!: CheckedOptions;
  field!: Field;
  size: Size;
  time = 0;
  paused = false;
  #look!: Omit<Frame, 'scene'>;
  #css: InlineStyle | undefined;
  #backdrop = '';

  constructor(layer: Layer) {
    this.layer = layer;
    this.size = layer.size;
  }

  get hasArea(): boolean {
    return this.size.width * this.size.height > 0;
  }

  setOptions(options: CheckedOptions): void {
    this.options = options;
    this.field = createField(options);
    this.#look = {
      grain: options.grain,
      backdrop: `linear-gradient(${this.field.backdrop})`,
      properties: this.field.palette.customProperties(),
    };
  }

  setCssTarget(element?: HTMLElement): void {
    this.#css?.restore();
    this.#css = element && new InlineStyle(element);
  }

  /** What the options alone would show just now. */
  frame(): Frame {
    const aspect = this.hasArea ? this.size.width / this.size.height : 1;
    return { ...this.#look, scene: this.field.sceneAt(aspect, this.time) };
  }

  /** @param keepGrid Draws the box's present shape on the grid that is already there. */
  show({ scene, backdrop, properties }: Frame, motion?: Motion, keepGrid?: boolean): void {
    const { canvas, context, frame } = this.layer;
    if (this.#css) {
      for (const [name, value] of Object.entries(properties)) {
        this.#css.set(`--${this.options.cssPrefix}${name.slice('--'.length)}`, value);
      }
    }
    if (!context || !this.hasArea) return;

    const { width, height } = keepGrid
      ? canvas
      : rasterSize(scene, this.size.height * devicePixelRatio);
    // Setting a canvas's size clears it, so this happens only just before painting.
    const isNewGrid = canvas.width !== width || canvas.height !== height;
    if (isNewGrid) Object.assign(canvas, { width, height });
    if (!motion?.engine.paint(scene, context, isNewGrid)) paintStill(scene, context);

    if (backdrop === this.#backdrop) return;
    this.#backdrop = backdrop;
    const hasColor = /#(?!0{8})/.test(backdrop);
    frame.style.background = hasColor ? backdrop : '';
  }
}
