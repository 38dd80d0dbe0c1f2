// `embed/avatar.js`: for pages without a build step. Importing it defines `<orb-avatar>`.
import './element.js';

export { avatarDataUri, createAvatar } from '../../avatar/avatar.js';
