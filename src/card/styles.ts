import type { CardStyle } from './options.js';
import { orbsArt } from './orbs-style.js';
import { poster } from './poster/poster.js';
import { shapesArt } from './shapes/shapes-style.js';
import { stackedStyle } from './stacked-style.js';
import type { Style } from './style.js';

export const STYLES: Record<CardStyle, Style> = {
  orbs: stackedStyle(orbsArt),
  shapes: stackedStyle(shapesArt),
  poster,
};
