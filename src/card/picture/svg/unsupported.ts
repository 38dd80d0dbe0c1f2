// What browsers draw in an SVG, Takumi does not, and we cannot rewrite.
import type { Element } from 'domhandler';
import { textContent } from 'domutils';
import type { Report } from '../context.js';
import type { ComputedStyle } from './computed-style.js';

const ANIMATED = 'is animated, and is drawn without its animation; save it as a still';
const ANIMATIONS = new Set(['animate', 'animateTransform', 'animateMotion', 'set']);

/** Each property, and the values of it that are lost. */
const LOST_STYLES: Record<string, RegExp> = {
  'backdrop-filter': /\(/,
  'clip-path': /^(?!url\(|none)/,
  'mask-image': /\(/,
  mask: /gradient\(/,
  'offset-path': /\(/,
  rotate: /[1-9]/,
  scale: /\d/,
  translate: /[1-9]/,
  'vector-effect': /non-scaling/,
};

/** The same, for the outermost element, which is a CSS box. */
const LOST_BOX_STYLES: Record<string, RegExp> = {
  background: /\(/,
  'background-image': /\(/,
  border: /[1-9]/,
  'border-radius': /[1-9]/,
  padding: /[1-9]/,
};

/** After rewriting. */
const LOST_TRANSFORM = /%|em\b|3d\(|Z\(|rotate[XY]|skew\(|perspective|calc/;

export function linkOf({ attribs }: Element): string {
  return (attribs.href ?? attribs['xlink:href'] ?? '').trim();
}

function elementProblem(element: Element): string | undefined {
  const { name, attribs } = element;
  if (name === 'text' && textContent(element).trim()) {
    return 'has text, which is not set in its own font; convert the text to outlines';
  }
  // Illustrator keeps its own data in one that no browser shows.
  if (name === 'foreignObject' && !attribs.requiredExtensions?.includes('adobe')) {
    return 'has HTML in a foreignObject, which is left out; save it as a PNG';
  }
  if (['image', 'use', 'feImage'].includes(name) && !/^(#|data:|$)/.test(linkOf(element))) {
    return 'links to another file, which is left out; embed that file';
  }
  if (ANIMATIONS.has(name)) return ANIMATED;
}

/** @param element With its styles written. */
export function reportUnsupported(
  element: Element,
  { values }: ComputedStyle,
  isRoot: boolean,
  report: Report,
): void {
  const problem = elementProblem(element);
  if (problem) report(problem);
  const styleOf = (property: string): string => values.get(property) ?? '';
  if (/^(?!none|$)/.test(styleOf('animation') || styleOf('animation-name'))) report(ANIMATED);

  const lost = Object.entries({ ...LOST_STYLES, ...(isRoot && LOST_BOX_STYLES) })
    .filter(([property, pattern]) => styleOf(property) && pattern.test(styleOf(property)))
    .map(([property]) => property);
  const { transform = '', 'vector-effect': effect = '' } = element.attribs;
  if (effect.includes('non-scaling')) lost.push('vector-effect');
  if (LOST_TRANSFORM.test(transform)) lost.push('transform');
  if (transform && /fill|stroke|content|border/.test(styleOf('transform-box')))
    lost.push('transform-box');
  for (const property of lost)
    report(`has a CSS ${property}, which is not applied; save it as a PNG`);
}
