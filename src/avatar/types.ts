import type { HueRange } from '../core/hue.js';
import type { Rule } from '../core/options.js';
import type { Random } from '../core/random.js';

export type Json =
  string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json | undefined };

/** Text, a number, bytes or a JSON value, of up to 4,096 characters when written out. */
export type AvatarSeed = Json | bigint | Uint8Array | ArrayBuffer;

export type AvatarShape = 'square' | 'circle' | 'squircle' | 'hexagon' | 'octagon';

export type AvatarPattern =
  'ring' | 'polka-dot' | 'striped' | 'checkerboard' | 'grid' | 'sunrise' | 'ocean' | 'starry';

/** The options that every style has. */
export interface CommonOptions {
  /** Pixels, 1 to 2048. Default 128. */
  size?: number;
  /** A hue from 0 to 360, or a range, where the three colours start on the avatars' own wheel. Default: by seed. */
  hue?: number | HueRange;
  /** 1 to 8 colours, in place of the generated three. */
  colors?: readonly string[];
  /** The same seed gets an unrelated avatar in each namespace. Up to 4,096 characters. */
  namespace?: string;
  /** Default `'square'`. */
  shape?: AvatarShape;
  /** `'themed'` (the default), `'transparent'`, a pattern's name or a colour. */
  background?: 'themed' | 'transparent' | AvatarPattern | (string & {});
  /** The accessible name. Without one, the picture is hidden from screen readers. */
  title?: string;
  /** An idle motion, which stops under reduced motion. Default `false`. */
  animated?: boolean;
}

/** All that decides a picture, as plain JSON. It may be stored and edited. */
export interface AvatarSpec<Art = unknown> {
  version: 1;
  /** The style's name. */
  style: string;
  /** The seed as text, which gives this avatar again. The picture does not contain it. */
  seed: string;
  width: number;
  height: number;
  shape: AvatarShape;
  background: string;
  /** As hex, the leading one first. */
  colors: string[];
  title?: string;
  animated: boolean;
  /** What the style chose. */
  art: Art;
}

export interface SelectContext {
  /** The seed as text. */
  seed: string;
  namespace: string;
  shape: AvatarShape;
  /** The seed's numbers from 0 to 1 for one purpose. Streams with other names are independent. */
  random(name: string): Random;
}

/** A style draws in a box of 100 by 100, over the background and inside the shape. */
export interface RenderContext {
  /** As hex, the leading one first. There is at least one. */
  colors: readonly string[];
  /** The option's value, with a colour as hex. A style paints `'themed'` itself. */
  background: string;
  animated: boolean;
  /** Start every id with this. It becomes a prefix that no other picture has. */
  id: string;
  /** An attribute that plays CSS keyframes for ever about the box's centre; empty if not animated. */
  animate(keyframes: string, seconds: number): string;
}

/** A way to draw avatars: seed and options become plain data, and that becomes SVG. */
export interface AvatarStyle<Options = object, Art = unknown> {
  readonly name: string;
  /** Its own options. */
  readonly options?: { readonly [Name in keyof Options]-?: Rule<Options[Name]> };
  /** Gives JSON, which becomes the spec's `art`. */
  select(context: SelectContext, options: Options): Art;
  /** Gives SVG elements. `options` holds what JSON cannot, such as a callback, if it was given. */
  render(art: Art, context: RenderContext, options: Partial<Options>): string;
}
