// Puts computed styles on an element, in the forms that Takumi reads.
import type { Element } from 'domhandler';
import { FULL_TURN, RADIANS } from '../../../core/math.js';
import type { ComputedStyle } from './computed-style.js';

/** Browsers take these from CSS too, and Takumi only from attributes. */
const GEOMETRY = new Set(['x', 'y', 'width', 'height', 'cx', 'cy', 'r', 'rx', 'ry', 'd']);
const SHAPES = new Set(['rect', 'circle', 'ellipse', 'path', 'image']);

const DEGREES_PER: Record<string, number> = { deg: 1, turn: FULL_TURN, rad: 1 / RADIANS };

/** In the syntax of the attribute, which has no units and no functions for one axis. */
function plainTransform(transform: string): string {
  return transform
    .replace(
      /([\d.]+)(deg|turn|rad)\b/g,
      (_, amount: string, unit: string) => `${Number(amount) * (DEGREES_PER[unit] as number)}`,
    )
    .replace(/(\d)px\b/g, '$1')
    .replace(/translateX\(/g, 'translate(')
    .replace(/translateY\(/g, 'translate(0,')
    .replace(/scaleX\(([^()]*)\)/g, 'scale($1,1)')
    .replace(/scaleY\(/g, 'scale(1,');
}

export function writeStyle(element: Element, { values }: ComputedStyle): void {
  const { attribs, name } = element;
  const styles = new Map<string, string>();
  for (const [property, value] of values) {
    if (GEOMETRY.has(property)) {
      if (!SHAPES.has(name) || !value || value === 'auto') continue;
      attribs[property] = value.replace(/^path\(\s*["']|["']\s*\)$/g, '');
      continue;
    }
    delete attribs[property];
    if (!value) continue;
    if (property === 'transform') attribs.transform = plainTransform(value);
    else if (property === 'background' && /^#\w+$/.test(value))
      styles.set('background-color', value);
    else styles.set(property, value);
  }
  delete attribs.style;
  if (styles.size > 0) attribs.style = [...styles].map((pair) => pair.join(':')).join(';');
}
