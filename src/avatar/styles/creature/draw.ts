import { clamp, lerp } from '../../../core/math.js';
import { checkOption } from '../../../core/options.js';
import { lookUp, rounded } from '../../art-values.js';
import { isDeep, mix, NIGHT, nth, WHITE } from '../../colors.js';
import { cover } from '../../outlines.js';
import type { RenderContext } from '../../types.js';
import { accentOption, type CreatureArt } from './art.js';
import { EXPRESSIONS, type Expression, EYES, MOUTHS, rimmedEye } from './face.js';
import type { Character, Kind, Variant } from './kind.js';
import { DEFAULT_KINDS, KINDS } from './kinds.js';
import { inked, lowered, moved, oval, type Paints, PEN_WIDTH, patch, placed } from './pen.js';
import { ACCESSORIES, ANTENNAE, BODIES, TOPPERS } from './wardrobe.js';

const SKINS = ['#ffdcc2', '#f3bd94', '#d9986a', '#b0724a'];
const HAIRS = ['#fdfaf3', '#c9ccda', '#f08a3c', '#fdfaf3', '#f5d77a'];
const COAL = '#3f3e66';
const CHEEKS = oval(19, 9, 3.7, 2.5) + oval(-19, 9, 3.7, 2.5);

const between = (from: number, to: number, share: number): number =>
  rounded(lerp(from, to, clamp(share)), 100);

/** A colour as dark as the outline would swallow the drawing. */
const lifted = (color: string): string => (isDeep(color) ? mix(color, WHITE, 0.3) : color);

/** The default kinds take their colours as they are, since people's avatars must not change. */
const paletteOf = ({ kind }: CreatureArt, colors: readonly string[]): readonly string[] =>
  kind in DEFAULT_KINDS ? colors : colors.map(lifted);

function paintsOf(art: CreatureArt, given: readonly string[]): Paints {
  const { accent, build } = art;
  const colors = paletteOf(art, given);
  const fur = mix(nth(colors, 0), WHITE, between(0.08, 0.4, build.tone));
  return {
    ink: mix(nth(given, 0), NIGHT, 0.88),
    fur,
    light: mix(fur, WHITE, 0.68),
    dark: mix(nth(colors, 0), NIGHT, 0.26),
    accent: accent === undefined ? nth(colors, 1) : checkOption('accent', accentOption, accent),
    hair: nth(HAIRS, Math.floor(build.spacing * 100)),
    skin: nth(SKINS, Math.floor(build.tone * 100)),
    coal: mix(nth(colors, 0), COAL, 0.92),
  };
}

function variantOf({ build }: CreatureArt): Variant {
  const by =
    (share: number): Variant['form'] =>
    <Choice>(...choices: Choice[]) =>
      choices[Math.round(between(0, 100, share)) % choices.length] as Choice;
  return { form: by(build.gaze), pattern: by(build.eyeSize), extra: by(build.width) };
}

interface Parts {
  kind: Character;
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
  const ownEye = kind.hasEyePatches ? rimmedEye : lookUp(EYES, 'eyes', eyes);
  const { eye = ownEye, leftEye = eye, brow = '' } = expression;
  // A white brow would merge with a rimmed eye, so there it lies higher.
  const ownBrow = lowered(kind.hasEyePatches ? -3 : 0, brow);
  const size = between(0.92, 1.14, build.eyeSize) * (kind.eyeScale ?? 1);
  const gaze = between(-1.5, 1.5, build.gaze);
  const at = (x: number, y: number, scale: number, markup: string): string =>
    placed(`matrix(${rounded(x < 0 ? -scale : scale)} 0 0 ${rounded(scale)} ${x} ${y})`, markup);
  // A lone eye stays open and white, or it would read as a hole or a frown.
  if (eyeCount === 1) return at(0, -3, 1.5, EYES.ball(paints, gaze));
  return (
    at(spacing, 0, size, eye(paints, gaze) + ownBrow) +
    at(-spacing, 0, size, leftEye(paints, -gaze) + ownBrow) +
    (eyeCount === 3 ? at(0, -9, 0.8, (eye === EYES.lashes ? EYES.bead : eye)(paints, gaze)) : '')
  );
}

function mouthOf({ mouth }: CreatureArt, { kind, expression, paints }: Parts): string {
  const isOpen = expression.mouth ? !!expression.isOpen : mouth === 'open' || mouth === 'grin';
  if (kind.jaw) return kind.jaw(isOpen, !!expression.isSad);
  if (expression.mouth) return expression.mouth(paints);
  return kind.grin?.(isOpen, paints) ?? lookUp(MOUTHS, 'mouth', mouth)(paints);
}

function characterOf(
  art: CreatureArt,
  kind: Character,
  paints: Paints,
  animate: RenderContext['animate'],
): string {
  const expression = expressionOf(art);
  const accessory = lookUp(ACCESSORIES, 'accessory', art.accessory);
  const variant = variantOf(art);
  const eyeFrame = kind.eyeFrame ?? {
    y: 0,
    spacing: Math.round(between(11.5, 14.5, art.build.spacing) * 2) / 2,
    side: kind.side,
    strap: [-13, kind.top + 3],
  };
  const { leftEye, brow, shades, over } = expression;
  const needsTwoEyes = accessory.on === 'eyes' || leftEye || brow || shades || over;
  const eyeCount = needsTwoEyes ? 2 : art.eyeCount;

  const parts = { kind, expression, paints, spacing: eyeFrame.spacing, eyeCount };
  const isHeadFree = accessory.on !== 'head';
  const cap = isHeadFree && art.topper === 'none' ? (kind.cap?.(paints, variant) ?? '') : '';
  const onHead = (markup: string): string => (isHeadFree && !cap ? lowered(kind.top, markup) : '');
  const blink = animate('92%,98%{transform:none}95%{transform:translateY(-45px)scaleY(.1)}', 5);
  const snore = over?.(paints) ?? '';
  const eyes = inked(kind.hasEyePatches ? WHITE : undefined, eyesOf(art, parts));

  return (
    onHead(lookUp(ANTENNAE, 'antenna', art.antenna)(paints)) +
    kind.body(paints, variant) +
    lowered(kind.top, lookUp(BODIES, 'body', art.body)(paints)) +
    (kind.isBearded || kind.isMasked ? '' : patch(CHEEKS, '#ff9db0cc')) +
    lowered(eyeFrame.y, `<g${blink}>${eyes}</g>`) +
    lowered(kind.mouth, mouthOf(art, parts)) +
    (kind.nose?.(paints, variant) ?? '') +
    cap +
    onHead(lookUp(TOPPERS, 'topper', art.topper)(paints)) +
    lowered(accessory.on === 'eyes' ? eyeFrame.y : 0, accessory.draw(paints, kind, eyeFrame)) +
    lowered(eyeFrame.y, shades?.(paints) ?? '') +
    (kind.snore ? moved(...kind.snore, snore) : snore)
  );
}

function figureOf(
  art: CreatureArt,
  kind: Kind,
  paints: Paints,
  { animate }: RenderContext,
): string {
  const { tilt, width } = art.build;
  if ('draw' in kind) {
    return placed(
      `translate(50 50) rotate(${between(-9, 9, tilt)})`,
      kind.draw(paints, variantOf(art)),
    );
  }
  const pose = `translate(50 54) rotate(${between(-6, 6, tilt)}) scale(${between(0.96, 1.08, width)} 1)`;
  return placed(pose, characterOf(art, kind, paints, animate));
}

export function drawCreature(art: CreatureArt, context: RenderContext): string {
  const { colors, background, animate } = context;
  const kind = lookUp<Kind>(KINDS, 'kind', art.kind);
  const paints = paintsOf(art, colors);
  const figure = figureOf(art, kind, paints, context);

  const ground = mix(
    nth(paletteOf(art, colors), kind.isPale ? 0 : 2),
    WHITE,
    kind.isPale ? 0.35 : 0.7,
  );
  const pen = `fill="none" stroke="${paints.ink}" stroke-width="${PEN_WIDTH}" stroke-linecap="round" stroke-linejoin="round"`;
  const sway = animate('50%{transform:translateY(2px)rotate(2deg)}', 3.4);
  return `${background === 'themed' ? cover(ground) : ''}<g${sway} ${pen}>${figure}</g>`;
}
