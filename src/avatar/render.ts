import { isHexColor } from '../core/hex-color.js';
import { escapeMarkup } from '../core/markup.js';
import { cover, OUTLINES } from './outlines.js';
import type { Picture } from './select.js';
import type { AvatarSpec, AvatarStyle } from './types.js';

/** Stands for a picture's own id until that is known. No escaped text can contain it. */
export const ID = '\0';

/** Two 32-bit hashes, FNV-1a's and one with MurmurHash2's multiplier, so that no two meet. */
function fingerprint(markup: string): string {
  let first = 0;
  let second = 1;
  for (let index = 0; index < markup.length; index++) {
    const code = markup.charCodeAt(index);
    first = Math.imul(first ^ code, 0x1000193);
    second = Math.imul(second ^ (second >>> 15) ^ code, 0x5bd1e995);
  }
  return `o${first >>> 0}-${second >>> 0}`;
}

/**
 * A whole SVG document. Pictures that are inlined together share ids, so each derives its own.
 * @param span The width of a drawing of several boxes. One box is stretched to the picture's shape.
 */
export function svgDocument(
  { width, height, title }: Pick<AvatarSpec, 'width' | 'height' | 'title'>,
  body: string,
  span = 100,
): string {
  const role = title ? 'role="img"' : 'aria-hidden="true"';
  const name = title ? `<title>${escapeMarkup(title)}</title>` : '';
  const fit = width === height || span > 100 ? '' : 'preserveAspectRatio="none" ';
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${span} 100" ${fit}${role}>${name}${body}</svg>`;
  return svg.includes(ID) ? svg.replaceAll(ID, fingerprint(svg)) : svg;
}

/** Trusts the spec's common fields; a style checks its own art. */
export function renderSpec(
  style: AvatarStyle,
  spec: Picture,
  options: object,
  pattern = '',
): string {
  const { shape, animated, colors, background } = spec;

  let css = '';
  function animate(keyframes: string, seconds: number): string {
    if (!animated) return '';
    const name = `${ID}-${css.length}`;
    css += `.${name}{transform-origin:50%;animation:${name} ${seconds}s infinite}@keyframes ${name}{${keyframes}}`;
    return ` class="${name}"`;
  }
  const context = { colors, background, animated, id: ID, animate };
  const backdrop = isHexColor(background) ? cover(background) : pattern;
  let body = backdrop + style.render(spec.art, context, options);

  if (shape !== 'square') {
    body = `<clipPath id="${ID}"><path d="${OUTLINES[shape]}"/></clipPath><g clip-path="url(#${ID})">${body}</g>`;
  }
  if (css) body += `<style>@media (prefers-reduced-motion:no-preference){${css}}</style>`;
  return svgDocument(spec, body);
}
