import type { Paints } from './pen.js';

/** Gives the seed's choice. Stored avatars depend on the number and the order of the choices. */
type Choose = <Choice>(...choices: Choice[]) => Choice;

/** Three independent choices, by which one of a kind differs from the next. */
export type Variant = Record<'form' | 'pattern' | 'extra', Choose>;

export interface EyeFrame {
  /** The height of the eyes, and how far each is from the middle. */
  y: number;
  spacing: number;
  /** Where glasses and straps end at the side, and where an eyepatch's strap starts. */
  side: number;
  strap: [x: number, y: number];
}

/** A body, and the places on it where the rest is worn. The eyes are at y = 0. */
export interface Character {
  /** All that lies under the face. */
  body(paints: Paints, variant: Variant): string;
  /** What lies over the mouth. */
  nose?(paints: Paints, variant: Variant): string;
  /** What it has on its head, unless a topper or an accessory takes that place. */
  cap?(paints: Paints, variant: Variant): string;
  /** Its mouth while it has no expression. */
  grin?(isOpen: boolean, paints: Paints): string;
  /** Takes the place of any mouth. */
  jaw?(isOpen: boolean, isSad: boolean): string;
  /** The top of the head, and its half width at the eyes. */
  top: number;
  side: number;
  /** The height of the neck, and its half width. */
  neck: number;
  collar: number;
  /** The height of the mouth. */
  mouth: number;
  /** The share that have an antenna; such kinds may also have one eye or three. */
  antennae?: number;
  /** Its colour is the ground's, and it is white itself. */
  isPale?: boolean;
  eyeScale?: number;
  isBearded?: boolean;
  /** Its ears stand where horns would, so these grow between them. */
  hasTallEars?: boolean;
  /** Its eyes lie in dark patches, so they are drawn in white. */
  hasEyePatches?: boolean;
  /** Its forehead has no room for markings. */
  isUnmarked?: boolean;
  /** It wears no topper. */
  isUntopped?: boolean;
  /** Its cheeks are covered, or it draws its own. */
  isMasked?: boolean;
  /** For eyes that lie in a window or on bumps of their own. */
  eyeFrame?: EyeFrame;
  /** Moves a sleeper's letters, where they would cover an eye. */
  snore?: [x: number, y: number];
}

/** An object. It has no face and wears nothing, and is drawn about the middle of the avatar. */
export interface Thing {
  draw(paints: Paints, variant: Variant): string;
  /** Its own colours are pale or fixed, so the ground takes the seed's. */
  isPale?: boolean;
}

export type Kind = Character | Thing;
