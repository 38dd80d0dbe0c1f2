export type { HueRange } from './core/hue.js';
export { ColorPalette, type PaletteOptions, type Theme } from './core/palette.js';
export type { Seed } from './core/random.js';
export { orbsSvg, type SvgOptions } from './orbs/drawing/svg.js';
export { createOrbs } from './orbs/handle/create-orbs.js';
export type { BlobOptions, ImageOptions, Orbs } from './orbs/handle/orbs.js';
export type { Layout, LookOptions, OrbsOptions, ResolvedOptions } from './orbs/options.js';
export { type PresetName, presets } from './orbs/presets.js';
export { Orb, type OrbPose } from './orbs/scene/orb.js';
