export type { CardAlign, CardOptions, CardPreset, CardStyle, FileSource } from './options.js';
export type { CardWarning } from './warnings.js';
