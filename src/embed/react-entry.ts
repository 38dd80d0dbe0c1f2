// `orbfield/react`. The two are separate files in the build, so that an app bundles only the one it
// uses, and only the background is a client component.
export { OrbAvatar, type OrbAvatarProps } from './avatar/react.js';
export { OrbField, type OrbFieldProps } from './react.js';
