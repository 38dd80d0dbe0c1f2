import { escapeMarkup } from '../core/markup.js';
import { groundFor } from './colors.js';
import { cover, OUTLINES } from './outlines.js';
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
  return `o${(first >>> 0).toString(36)}-${(second >>> 0).toString(36)}`;
}

/** A whole SVG document. Pictures that are inlined together share ids, so each derives its own. */
export function svgDocument(
  { width, height, title }: Pick<AvatarSpec, 'width' | 'height' | 'title'>,
  viewBox: string,
  body: string,
): string {
  const label = title ? `role="img"><title>${escapeMarkup(title)}</title` : 'aria-hidden="true"';
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${viewBox}" ${label}>${body}</svg>`;
  return svg.includes(ID) ? svg.replaceAll(ID, fingerprint(svg)) : svg;
}

function plainBackdrop({ hasGround }: AvatarStyle, { background, colors }: AvatarSpec): string {
  // A ground under the style's own would show as a fringe along the shape's edge.
  if (background === 'transparent' || (background === 'themed' && hasGround)) return '';
  return cover(background === 'themed' ? groundFor(colors[0] as string) : background);
}

/** Trusts the spec's common fields; a style checks its own art. */
export function renderSpec(
  style: AvatarStyle,
  spec: AvatarSpec,
  options: object,
  backdrop = plainBackdrop(style, spec),
): string {
  const { shape, animated, colors, background } = spec;
  const longSide = Math.max(spec.width, spec.height);
  const [width, height] = [(100 * spec.width) / longSide, (100 * spec.height) / longSide];
  const corner = `${50 - width / 2} ${50 - height / 2}`;

  let css = '';
  function animate(keyframes: string, seconds: number): string {
    if (!animated) return '';
    const name = `${ID}-${css.length}`;
    css += `.${name}{transform-origin:50px 50px;animation:${name} ${seconds}s ease-in-out infinite}@keyframes ${name}{${keyframes}}`;
    return ` class="${name}"`;
  }
  const context = { colors, background, width, height, animated, id: ID, animate };
  let body = backdrop + style.render(spec.art, context, options);

  if (shape !== 'square') {
    const fit = `matrix(${width / 100} 0 0 ${height / 100} ${corner})`;
    body = `<clipPath id="${ID}"><path d="${OUTLINES[shape]}" transform="${fit}"/></clipPath><g clip-path="url(#${ID})">${body}</g>`;
  }
  if (css) body += `<style>@media (prefers-reduced-motion:no-preference){${css}}</style>`;
  return svgDocument(spec, `${corner} ${width} ${height}`, body);
}
