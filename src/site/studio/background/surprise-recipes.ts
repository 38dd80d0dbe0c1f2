// What "Surprise me" draws from. Judge a change on a sheet of results, with the text avoided.
import type { FinishName, LookName } from 'orbfield';
import type { PaletteName } from '../ready-palettes.js';

export type Range = [least: number, most: number];

export interface Recipe {
  look: LookName;
  finishes: FinishName[];
  /** The palettes that suit it in each theme. */
  dark: PaletteName[];
  light: PaletteName[];
  /** Default: a little above the usual size. */
  sizes?: Range;
  /** For a look whose brightest part could else lie under the text, and be dimmed. */
  angles?: Range;
}

const DEEP: PaletteName[] = ['twilight', 'afterglow', 'flame', 'electric', 'jade'];
const AIRY: PaletteName[] = ['pearl', 'candy', 'sorbet', 'sky', 'mint'];

/** Two looks have none: the text would run into the sphere, and it would squeeze the orbs into a lump. */
export const RECIPES: Recipe[] = [
  { look: 'silk', finishes: ['none'], dark: [...DEEP, 'silver'], light: AIRY },
  { look: 'silk', finishes: ['fluted'], dark: DEEP, light: ['candy', 'sorbet'], sizes: [1.2, 1.5] },
  { look: 'mesh', finishes: ['none'], dark: [], light: ['candy', 'sky', 'mint'] },
  { look: 'mesh', finishes: ['fluted'], dark: DEEP, light: AIRY },
  { look: 'mesh', finishes: ['contour', 'stipple'], dark: [], light: ['candy'] },
  {
    look: 'glow',
    finishes: ['none', 'fluted', 'stipple'],
    dark: DEEP,
    light: ['candy', 'sky'],
    angles: [0, 40],
  },
  {
    look: 'glow',
    finishes: ['halftone', 'dither', 'contour'],
    dark: DEEP,
    light: [],
    angles: [0, 30],
  },
  { look: 'curtains', finishes: ['none'], dark: ['afterglow', 'jade'], light: [] },
  { look: 'dunes', finishes: ['none'], dark: DEEP, light: ['pearl', 'candy', 'sky', 'carnival'] },
  {
    look: 'lava',
    finishes: ['none'],
    dark: ['twilight', 'electric'],
    light: ['candy', 'sky'],
  },
  {
    look: 'lava',
    finishes: ['dither', 'halftone'],
    dark: ['twilight', 'electric'],
    light: [],
  },
];
