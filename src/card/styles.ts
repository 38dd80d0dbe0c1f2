import type { Art, ArtRequest } from './art.js';
import type { CardStyle } from './options.js';
import { orbsArt } from './orbs-style.js';
import { shapesArt } from './shapes/shapes-style.js';

export const STYLES: Record<CardStyle, (request: ArtRequest) => Art> = {
  orbs: orbsArt,
  shapes: shapesArt,
};
