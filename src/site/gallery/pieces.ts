// What the landing page's gallery shows. The build writes its markup from this, and the page its pictures.
import type { LookOptions } from 'orbfield';
import { presets } from '../../orbs/presets.js';

export interface Piece {
  /** The look or the finish that it shows. */
  name: string;
  headline: string;
  /** Its share of a row on a wide screen: all, 7/12, 5/12 or a third. */
  width: 'full' | 'wide' | 'narrow' | 'third';
  /** Where the words stand: wherever the picture is calmest. */
  words: 'top' | 'middle' | 'sky';
  picture: LookOptions;
}

export const LOOK_PIECES: Piece[] = [
  {
    name: 'silk',
    headline: 'Folds that\ncatch the light.',
    width: 'full',
    words: 'middle',
    picture: { look: 'silk', hue: 335, theme: 'dark', seed: 'c' },
  },
  {
    name: 'curtains',
    headline: 'Northern lights,\nevery night.',
    width: 'wide',
    words: 'top',
    picture: { ...presets.borealis, seed: 'f' },
  },
  {
    name: 'sphere',
    headline: 'Colour,\nunder glass.',
    width: 'narrow',
    words: 'top',
    picture: { ...presets.opal, size: 1.25, seed: 'd' },
  },
  {
    name: 'dunes',
    headline: 'The sun never quite sets.',
    width: 'full',
    words: 'sky',
    picture: { ...presets.sahara, seed: 'b' },
  },
  {
    name: 'glow',
    headline: 'Lit from the rim.',
    width: 'third',
    words: 'top',
    picture: { look: 'glow', hue: 222, theme: 'dark', angle: 70, seed: 'e' },
  },
  {
    name: 'mesh',
    headline: 'Edge to edge.',
    width: 'third',
    words: 'top',
    picture: { ...presets.prism, seed: 'e' },
  },
  {
    name: 'lava',
    headline: 'Merge and part.',
    width: 'third',
    words: 'top',
    picture: { ...presets.magma, count: 16, seed: 'h' },
  },
];

export const FINISH_PIECES: Piece[] = [
  {
    name: 'fluted',
    headline: 'Seen through\nribbed glass.',
    width: 'full',
    words: 'middle',
    picture: { ...presets.kiln, angle: 20, seed: 'e' },
  },
  {
    name: 'stipple',
    headline: 'Fresh from\nthe spray can.',
    width: 'wide',
    words: 'top',
    picture: { ...presets.riso, seed: 'b' },
  },
  {
    name: 'dither',
    headline: 'Every pixel\ncounts.',
    width: 'narrow',
    words: 'top',
    picture: { look: 'glow', finish: 'dither', hue: 152, theme: 'dark', angle: 65, seed: 'a' },
  },
  {
    name: 'halftone',
    headline: 'Hot off\nthe press.',
    width: 'narrow',
    words: 'top',
    picture: { finish: 'halftone', hue: 325, size: 1.9, blur: 1.8, seed: 'acme' },
  },
  {
    name: 'contour',
    headline: 'A map of\nmoving light.',
    width: 'wide',
    words: 'top',
    picture: { ...presets.atlas, seed: 'e' },
  },
];

export const PIECES: Piece[] = [...LOOK_PIECES, ...FINISH_PIECES];

/** The promise of contrast holds only on the palette's own ground. */
export function optionsOf({ picture }: Piece): LookOptions {
  return { theme: 'light', ...picture, background: 'gradient' };
}
