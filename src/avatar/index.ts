export {
  avatarDataUri,
  createAvatar,
  type OwnStyleOptions,
  type RenderAvatarOptions,
  renderAvatar,
  selectAvatar,
} from './avatar.js';
export { drawAvatar } from './draw.js';
export { type GroupOptions, renderGroup } from './group.js';
export { type GravatarOptions, gravatarUrl, hashIdentity } from './identity.js';
export type { AvatarOptions } from './options.js';
export type { CreatureArt } from './styles/creature/art.js';
export { creature } from './styles/creature/creature.js';
export type { CreatureExpression } from './styles/creature/face.js';
export type { CreatureKind } from './styles/creature/kinds.js';
export type { CreatureAccessory } from './styles/creature/wardrobe.js';
export { type IdenticonArt, identicon } from './styles/identicon.js';
export { type InitialsArt, initials } from './styles/initials.js';
export { type OrbArt, orb } from './styles/orb.js';
export { type PixelCell, type PixelsArt, pixels } from './styles/pixels.js';
export type { AvatarStyleName } from './styles/registry.js';
export { type ShapesArt, shapes } from './styles/shapes.js';
export type {
  AvatarPattern,
  AvatarSeed,
  AvatarShape,
  AvatarSpec,
  AvatarStyle,
  RenderContext,
  SelectContext,
} from './types.js';
