import type { PictureRequest } from '../card/poster/picture.js';
import type { SvgNode } from '../core/svg.js';

/** All of a poster that needs the layout engine, and so is made at build time. */
export interface CardSample extends Omit<PictureRequest, 'background'> {
  label: string;
  /** In `currentColor`. */
  outlines: SvgNode[];
}
