import { renderAvatar } from '../avatar/avatar.js';
import type { AvatarSpec } from '../avatar/types.js';
import { missingGlyphWarning, warnOnConsole } from '../card/fonts/missing.js';
import { type CardOptions, cardDeclarations } from '../card/options.js';
import { checkOptions, type Declarations, reject } from '../core/options.js';
import { engineFor } from './avatar-engine.js';
import { fontsFor, withFigures, withFonts } from './avatar-text.js';
import {
  encodingOf,
  type FormatOptions,
  formatDeclarations,
  matteOf,
  svgBytes,
} from './formats.js';

export interface EncodeAvatarOptions extends FormatOptions, Pick<CardOptions, 'onWarning'> {}

const declarations: Declarations<EncodeAvatarOptions & Required<FormatOptions>> = {
  ...formatDeclarations,
  onWarning: cardDeclarations.onWarning,
};

const MAX_SVG_LENGTH = 10_000_000;
const MAX_SIDE = 8192;

const ROOT = /^<svg [^>]*?\bwidth="(\d+)" height="(\d+)"/;

/**
 * An avatar as the bytes of a PNG, JPEG, WebP or SVG file, at the avatar's own size.
 * Rejects with a TypeError for a wrong option.
 * @param avatar What `createAvatar`, `renderAvatar` or `renderGroup` gave, or a spec.
 */
export async function encodeAvatar(
  avatar: string | AvatarSpec,
  options: EncodeAvatarOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const { format, quality, onWarning = warnOnConsole } = checkOptions(declarations, options);
  const svg = typeof avatar === 'string' ? avatar : renderAvatar(avatar);
  const [width = 0, height = 0] = ROOT.exec(svg)?.slice(1).map(Number) ?? [];
  if (width * height === 0 || svg.length > MAX_SVG_LENGTH) {
    reject('avatar', 'a spec or the SVG of up to 10 MB that createAvatar gives', avatar);
  }
  if (format === 'svg') return svgBytes(svg);
  if (Math.max(width, height) > MAX_SIDE) reject('avatar', 'at most 8192 pixels a side', width);

  const { drawable, replaced } = withFigures(svg);
  const { subsets, uncovered } = fontsFor(drawable);
  if (replaced.length > 0)
    onWarning(await missingGlyphWarning(replaced, 'a figure stands in for the initials'));
  if (uncovered.length > 0) onWarning(await missingGlyphWarning(uncovered));
  const engine = await engineFor(drawable, subsets);
  const fontFamilies = subsets.map(({ name }) => name);
  const src = await withFonts(drawable, engine, fontFamilies);

  const style = { width, height, backgroundColor: matteOf(format) };
  return engine.render(
    { type: 'image', src, style },
    { width, height, fontFamilies, ...encodingOf(format, quality) },
  );
}
