import type { CssValues } from '../../core/css-value.js';
import { cssValuesOf } from '../../core/palette.js';
import { hasArea, type Size } from '../../core/size.js';
import type { CheckedOptions } from '../options.js';
import { type Backdrop, createField, type Field, type Scene } from './field.js';

/** Everything on screen at one moment. */
export interface Frame {
  scene: Scene;
  grain: number;
  backdrop: Backdrop;
  /** The palette's CSS properties. */
  properties: CssValues;
}

/** All that decides what one mounted background shows. */
export class BackgroundState {
  options!: CheckedOptions;
  field!: Field;
  /** The box, in CSS pixels. */
  size: Size;
  time = 0;
  paused = false;

  constructor(size: Size) {
    this.size = size;
  }

  setOptions(options: CheckedOptions): void {
    this.options = options;
    this.field = createField(options);
  }

  /** What the options alone would show just now. */
  frame(): Frame {
    const { field, size } = this;
    return {
      scene: field.sceneAt(hasArea(size) ? size.width / size.height : 1, this.time),
      grain: this.options.grain,
      backdrop: field.backdrop,
      properties: cssValuesOf(field.palette),
    };
  }
}
