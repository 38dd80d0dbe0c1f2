import type { CssValues } from '../../core/css-value.js';
import { type ColorPalette, valuesOf } from '../../core/palette.js';
import { hasArea, type Size } from '../../core/size.js';
import type { CheckedOptions } from '../options.js';
import type { Backdrop, Field, Look, Moment, Scene } from './look.js';
import { paletteFor } from './settings.js';

/** Everything on screen at one moment. */
export interface Frame {
  look: Look;
  scene: Scene;
  /** The scale of its finish's pattern, if it has one. */
  patternScale?: number;
  /** In a cross-fade, how much of the picture is still that of earlier looks. */
  leaving: number;
  grain: number;
  backdrop: Backdrop;
  /** The palette's CSS properties. */
  properties: CssValues;
}

/** Whether one frame can ease into the other. A pattern that grew step by step would flicker. */
export function areAlike(one: Frame, other: Frame): boolean {
  return one.look === other.look && one.patternScale === other.patternScale;
}

/** All that decides what one mounted background shows. */
export class BackgroundState {
  options!: CheckedOptions;
  palette!: ColorPalette;
  /** The look with its finish, or the best that there is of them so far. */
  look!: Look;
  /** Whether some of their code is still on its way. */
  awaitsLook = false;
  /** The box, in CSS pixels. */
  size: Size;
  time = 0;
  /** As the host last set it. */
  energy = 0;
  /** The energy that the picture shows, which follows that smoothly. */
  swell = 0;
  paused = false;
  #field!: Field;

  constructor(size: Size) {
    this.size = size;
  }

  setOptions(options: CheckedOptions, look: Look): void {
    this.options = options;
    this.palette = paletteFor(options);
    this.look = look;
    this.#field = look.fieldOf(options, this.palette);
  }

  /** What the options show just now, with no easing. */
  frame(surroundings: Pick<Moment, 'obstacles' | 'pull'> = {}): Frame {
    const { size, time, swell, options } = this;
    const aspect = hasArea(size) ? size.width / size.height : 1;
    const cssHeight = size.height || 1;
    return {
      look: this.look,
      scene: this.#field.sceneAt({ aspect, time, swell, cssHeight, ...surroundings }),
      patternScale: options.finish === 'none' ? undefined : options.finishScale,
      leaving: 0,
      grain: options.grain,
      backdrop: this.#field.backdrop,
      properties: valuesOf(this.palette).css,
    };
  }
}
