import { choiceOption, type Declarations, type Description } from '../../../core/options.js';
import type { AvatarStyle } from '../../types.js';
import { accentOption, type CreatureArt, type CreatureOptions } from './art.js';
import { drawCreature } from './draw.js';
import { EXPRESSIONS, EYES, MOUTHS } from './face.js';
import type { Character, Kind } from './kind.js';
import { DEFAULT_KINDS, KINDS } from './kinds.js';
import { ACCESSORIES, ANTENNAE, BODIES, TOPPERS } from './wardrobe.js';

const TOPPER_SHARE = 0.5;

/** Of the kinds that may, the share with one eye, and again with three. */
const ODD_EYED_SHARE = 0.14;
const ODD_EYE_COUNTS = [1, 3];

const namesOf = <Table extends object>(table: Table): (keyof Table & string)[] =>
  Object.keys(table) as (keyof Table & string)[];

const CHOICES = {
  kind: namesOf(KINDS),
  defaultKind: namesOf(DEFAULT_KINDS),
  body: namesOf(BODIES),
  eyes: namesOf(EYES),
  mouth: namesOf(MOUTHS),
  // The first of each of these is 'none'.
  antenna: namesOf(ANTENNAE).slice(1),
  topper: namesOf(TOPPERS).slice(1),
};

const traitsOf = (kind: Kind): Partial<Character> =>
  'draw' in kind ? { isUnmarked: true, isUntopped: true } : kind;

const declarations: Declarations<CreatureOptions, Description> = {
  kind: {
    ...choiceOption(...CHOICES.kind, 'any'),
    default: undefined,
    label: 'Kind',
    help: 'what it is; the id picks one of the first twelve without this, and one of all with any',
  },
  expression: { ...choiceOption(...namesOf(EXPRESSIONS)), label: 'Expression', help: 'its face' },
  accessory: {
    ...choiceOption(...namesOf(ACCESSORIES)),
    label: 'Accessory',
    help: 'what it wears',
  },
  accent: accentOption,
};

/** A character with a face, or an object in the same hand. */
export const creature: AvatarStyle<CreatureOptions, CreatureArt> = {
  name: 'creature',

  options: declarations,

  // Every number is drawn whatever the options, so that changing one changes nothing else.
  select({ random }, { expression, accessory, accent, ...options }) {
    const next = random('creature');
    const pick = <Name>(names: Name[]): Name => names[Math.floor(next() * names.length)] as Name;
    const share = (): number => Math.floor(next() * 100) / 100;

    const drawnKind = pick(options.kind === 'any' ? CHOICES.kind : CHOICES.defaultKind);
    const kind = options.kind === 'any' ? drawnKind : (options.kind ?? drawnKind);
    const { antennae = 0, isPale, isBearded, isUnmarked, isUntopped } = traitsOf(KINDS[kind]);
    const [body, antenna, topper] = [
      pick(CHOICES.body),
      pick(CHOICES.antenna),
      pick(CHOICES.topper),
    ];
    const hasAntenna = next() < antennae;
    const isLostInFur = kind === 'monster' && topper === 'tuft';
    const isTopTaken = hasAntenna || isBearded || isUntopped || isLostInFur;
    const hasTopper = next() < TOPPER_SHARE && !isTopTaken;
    const oddness = next() / ODD_EYED_SHARE;
    const mayBeOddEyed = antennae > 0 && kind !== 'robot';
    const eyeCount = mayBeOddEyed ? (ODD_EYE_COUNTS[Math.floor(oddness)] ?? 2) : 2;
    const isBrowTaken = isBearded || eyeCount !== 2 || isUnmarked;
    return {
      kind,
      expression,
      accessory,
      ...(accent && { accent }),
      body: isPale || isBrowTaken ? 'plain' : body,
      eyes: pick(CHOICES.eyes),
      eyeCount,
      mouth: pick(CHOICES.mouth),
      antenna: hasAntenna ? antenna : 'none',
      topper: hasTopper ? topper : 'none',
      build: {
        width: share(),
        tilt: share(),
        spacing: share(),
        eyeSize: share(),
        gaze: share(),
        tone: share(),
      },
    };
  },

  render: drawCreature,
};
