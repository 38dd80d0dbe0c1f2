import { convertOklabToRgb, convertRgbToOklab, type Oklab } from 'culori/fn';
import { Element } from 'domhandler';
import { prepend } from 'domutils';
import { fromHex, toHex } from '../../../core/color.js';
import { clamp, lerp } from '../../../core/math.js';
import type { StyledElement } from './computed-style.js';

interface Point extends Oklab {
  alpha: number;
  offset: number;
}

/** Between two stops. */
const STEPS = 12;

function shareOf(text: string): number {
  return clamp(Number.parseFloat(text) / (text.includes('%') ? 100 : 1) || 0);
}

function pointOf({ element: { attribs }, style: { values, inherited } }: StyledElement): Point {
  const color = values.get('stop-color') ?? '#000000';
  const [r, g, b, alpha] = fromHex(color.startsWith('#') ? color : inherited.currentColor);
  const opacity = shareOf(values.get('stop-opacity') ?? attribs['stop-opacity'] ?? '1');
  const offset = shareOf(attribs.offset ?? '0');
  return { ...convertRgbToOklab({ r, g, b }), alpha: alpha * opacity, offset };
}

function stopBetween(from: Point, to: Point, share: number): Element {
  const mix = (part: Exclude<keyof Point, 'mode'>): number => lerp(from[part], to[part], share);
  const { r, g, b } = convertOklabToRgb({ l: mix('l'), a: mix('a'), b: mix('b') });
  const color = toHex([r, g, b, mix('alpha')]);
  return new Element('stop', { offset: mix('offset').toFixed(4), 'stop-color': color });
}

/** Chrome blends a gradient in Oklab if it has a modern colour. Takumi needs more stops for that. */
export function blendAsBrowser(stops: StyledElement[]): void {
  if (!stops.some(({ style }) => style.hasModernColor)) return;
  let from: Point | undefined;
  for (const stop of stops) {
    const to = pointOf(stop);
    for (let step = 1; from && from.offset < to.offset && step < STEPS; step++) {
      prepend(stop.element, stopBetween(from, to, step / STEPS));
    }
    from = to;
  }
}
