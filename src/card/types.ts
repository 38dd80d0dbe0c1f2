export type { CardWarning } from './fonts/missing.js';
export type { CardAlign, CardOptions, CardPreset, CardStyle, FileSource } from './options.js';
