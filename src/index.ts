export type { HueRange } from './core/hue.js';
export { ColorPalette, type PaletteOptions, type Theme } from './core/palette.js';
export type { Seed } from './core/random.js';
export { createOrbs } from './orbs/mount/create-orbs.js';
export type { BlobOptions, ImageOptions, Orbs } from './orbs/mount/handle.js';
export type { Layout, LookOptions, OrbsOptions, ResolvedOptions } from './orbs/options.js';
export { Orb, type OrbPose } from './orbs/orb.js';
export { type PresetName, presets } from './orbs/presets.js';
export { orbsSvg, type SvgOptions } from './orbs/svg.js';
