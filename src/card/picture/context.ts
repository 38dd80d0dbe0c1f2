import type { Size } from '../../core/size.js';
import type { Engine } from '../host.js';

export type Scheme = 'light' | 'dark';

/** Hears of what cannot be corrected, as the rest of a sentence that begins "The logo". */
export type Report = (problem: string) => void;

/** What an SVG's media queries can ask about. */
export interface Viewing {
  scheme: Scheme;
  shown: Size;
}

export interface PictureContext extends Viewing {
  engine: Engine;
  /** A picture that is redrawn is shrunk to fit this. */
  largest: Size;
  /** How many SVGs the picture is embedded in. */
  depth: number;
  report: Report;
}
