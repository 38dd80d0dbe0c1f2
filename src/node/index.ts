export type * from '../card/types.js';
export { type EncodeAvatarOptions, encodeAvatar } from './encode-avatar.js';
export type { FormatOptions, ImageFormat } from './formats.js';
export { type RenderCardOptions, renderCard } from './render-card.js';
export { type RenderOrbsOptions, renderOrbs } from './render-orbs.js';
