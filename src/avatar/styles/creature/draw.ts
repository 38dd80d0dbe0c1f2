import { clamp, lerp } from '../../../core/math.js';
import { checkOption } from '../../../core/options.js';
import { lookUp, rounded } from '../../art-values.js';
import { mix, NIGHT, nth, WHITE } from '../../colors.js';
import { cover } from '../../outlines.js';
import type { RenderContext } from '../../types.js';
import { accentOption, type CreatureArt } from './art.js';
import { EXPRESSIONS, type Expression, EYES, MOUTHS } from './face.js';
import { KINDS, type Kind } from './kinds.js';
import { lowered, oval, type Paints, patch, placed } from './pen.js';
import { ACCESSORIES, ANTENNAE, BODIES, TOPPERS } from './wardrobe.js';

const SKINS = ['#ffdcc2', '#f3bd94', '#d9986a', '#b0724a'];
const HAIRS = ['#fdfaf3', '#c9ccda', '#f08a3c', '#fdfaf3', '#f5d77a'];
const CHEEKS = oval(19, 9, 3.7, 2.5) + oval(-19, 9, 3.7, 2.5);

const between = (from: number, to: number, share: number): number =>
  rounded(lerp(from, to, clamp(share)), 100);

function paintsOf({ accent, build }: CreatureArt, colors: readonly string[]): Paints {
  const fur = mix(nth(colors, 0), WHITE, between(0.08, 0.4, build.tone));
  return {
    ink: mix(nth(colors, 0), NIGHT, 0.88),
    fur,
    light: mix(fur, WHITE, 0.68),
    dark: mix(nth(colors, 0), NIGHT, 0.26),
    accent: accent === undefined ? nth(colors, 1) : checkOption('accent', accentOption, accent),
    hair: nth(HAIRS, Math.floor(build.spacing * 100)),
    skin: nth(SKINS, Math.floor(build.tone * 100)),
  };
}

interface Parts {
  kind: Kind;
  expression: Expression;
  paints: Paints;
  spacing: number;
  eyeCount: number;
}

function expressionOf({ expression, accessory }: CreatureArt): Expression {
  // Sunglasses would hide all of a patch but its strap.
  if (expression === 'cool' && accessory === 'eyepatch') return { mouth: MOUTHS.smirk };
  return lookUp(EXPRESSIONS, 'expression', expression);
}

function eyesOf({ eyes, build }: CreatureArt, parts: Parts): string {
  const { kind, expression, paints, spacing, eyeCount } = parts;
  const { eye = lookUp(EYES, 'eyes', eyes), leftEye = eye, brow = '' } = expression;
  const size = between(0.92, 1.14, build.eyeSize) * (kind.eyeScale ?? 1);
  const gaze = between(-1.5, 1.5, build.gaze);
  const at = (x: number, y: number, scale: number, markup: string): string =>
    placed(`matrix(${rounded(x < 0 ? -scale : scale)} 0 0 ${rounded(scale)} ${x} ${y})`, markup);
  // A lone eye stays open and white, or it would read as a hole or a frown.
  if (eyeCount === 1) return at(0, -3, 1.5, EYES.ball(paints, gaze));
  return (
    at(spacing, 0, size, eye(paints, gaze) + brow) +
    at(-spacing, 0, size, leftEye(paints, -gaze) + brow) +
    (eyeCount === 3 ? at(0, -9, 0.8, (eye === EYES.lashes ? EYES.bead : eye)(paints, gaze)) : '')
  );
}

function mouthOf({ mouth }: CreatureArt, { kind, expression, paints }: Parts): string {
  const isOpen = expression.mouth ? !!expression.isOpen : mouth === 'open' || mouth === 'grin';
  if (kind.jaw) return kind.jaw(isOpen, !!expression.isSad);
  if (expression.mouth) return expression.mouth(paints);
  return kind.grin?.(isOpen, paints) ?? lookUp(MOUTHS, 'mouth', mouth)(paints);
}

export function drawCreature(
  art: CreatureArt,
  { colors, background, animate }: RenderContext,
): string {
  const kind = lookUp(KINDS, 'kind', art.kind);
  const expression = expressionOf(art);
  const accessory = lookUp(ACCESSORIES, 'accessory', art.accessory);
  const paints = paintsOf(art, colors);
  const spacing = Math.round(between(11.5, 14.5, art.build.spacing) * 2) / 2;
  const needsTwoEyes =
    accessory.on === 'eyes' || expression.leftEye || expression.brow || !!expression.over;
  const eyeCount = needsTwoEyes ? 2 : art.eyeCount;

  const parts = { kind, expression, paints, spacing, eyeCount };
  const isHeadFree = accessory.on !== 'head';
  const cap = isHeadFree && art.topper === 'none' ? (kind.cap?.(paints) ?? '') : '';
  const onHead = (markup: string): string => (isHeadFree && !cap ? lowered(kind.top, markup) : '');
  const blink = animate('92%,98%{transform:none}95%{transform:translateY(-45px)scaleY(.1)}', 5);

  const figure =
    onHead(lookUp(ANTENNAE, 'antenna', art.antenna)(paints)) +
    kind.body(paints) +
    lowered(kind.top, lookUp(BODIES, 'body', art.body)(paints)) +
    (kind.isBearded ? '' : patch(CHEEKS, '#ff9db0cc')) +
    `<g${blink}>${eyesOf(art, parts)}</g>` +
    lowered(kind.mouth, mouthOf(art, parts)) +
    (kind.nose?.(paints) ?? '') +
    cap +
    onHead(lookUp(TOPPERS, 'topper', art.topper)(paints)) +
    accessory.draw(paints, kind, spacing) +
    (expression.over?.(paints) ?? '');

  const ground = mix(nth(colors, kind.isPale ? 0 : 2), WHITE, kind.isPale ? 0.35 : 0.7);
  const pose = `translate(50 54) rotate(${between(-6, 6, art.build.tilt)}) scale(${between(0.96, 1.08, art.build.width)} 1)`;
  const pen = `fill="none" stroke="${paints.ink}" stroke-width="2.3" stroke-linecap="round" stroke-linejoin="round"`;
  const sway = animate('50%{transform:translateY(2px)rotate(2deg)}', 3.4);
  return `${background === 'themed' ? cover(ground) : ''}<g${sway} ${pen}>${placed(pose, figure)}</g>`;
}
