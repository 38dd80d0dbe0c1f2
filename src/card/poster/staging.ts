// A page's picture is composed for no text in particular. A poster turns its subject from the title.
import { lerp, smoothstep } from '../../core/math.js';
import type { LookName } from '../../orbs/looks/library.js';
import type { LookOptions } from '../../orbs/options.js';
import type { Anchor } from '../align.js';
import type { Point } from './corner-shelter.js';

/** How the card shows the picture. */
export interface Stage {
  options: LookOptions;
  /** The picture's sides as multiples of the card's. The card shows its bottom left. */
  spread: { x: number; y: number };
  /** Whether that view is then turned over, each way. */
  flips: { x: boolean; y: boolean };
  /** The corner that all of its colour comes from, if one does, as shares of the card's sides. */
  corner?: Point;
}

interface Staging {
  /** Where the background's own options are silent. */
  options?: LookOptions;
  spread?: Stage['spread'];
  /** For a look with no up and down: the side, 0 or 1, that its subject is on. */
  subjectY?: 0 | 1;
  /** The side that its subject is on, if that is not the right. */
  subjectX?: 0;
  /** Whether the subject fills the corner that is farthest from the title. */
  isInCorner?: boolean;
}

interface Situation {
  /** 0 for a landscape card, and 1 for a story. */
  tallness: number;
  isCentred: boolean;
  background: LookOptions;
}

function orbsStaging({ tallness, background }: Situation): Staging {
  if (background.layout) return {};
  if (tallness < 1) return { options: { size: 1.55, blur: 2.6 }, subjectY: 1, isInCorner: true };
  // The corner of a tall box would show only the rim of one orb.
  const options: LookOptions = { layout: 'center', size: 0.85, blur: 1 };
  return { options, spread: { x: 1.6, y: 1.62 }, subjectY: 0, isInCorner: true };
}

function sphereStaging({ tallness, isCentred }: Situation): Staging {
  const wide = isCentred ? { x: 1, y: 2.3 } : { x: 1.72, y: 1.2 };
  const tall = { x: isCentred ? 1 : 1.45, y: 1.42 };
  return {
    options: { size: lerp(1.08, 0.8, tallness) },
    spread: { x: lerp(wide.x, tall.x, tallness), y: lerp(wide.y, tall.y, tallness) },
    subjectY: 0,
  };
}

/** The drops gather at both ends of a wide box, so the card shows one end. */
function lavaStaging({ tallness, isCentred }: Situation): Staging {
  if (isCentred || tallness > 0.5) return {};
  return { options: { size: 0.9 }, spread: { x: 1.6, y: 1 }, subjectX: 0 };
}

/** Each is for a title at the bottom left, and set by eye. A look that is not here shows as it is. */
const STAGINGS: Partial<Record<LookName, (situation: Situation) => Staging>> = {
  orbs: orbsStaging,
  curtains: () => ({ spread: { x: 1, y: 1.45 } }),
  glow: ({ tallness }) => ({ options: { angle: lerp(-20, -65, tallness) }, subjectY: 0 }),
  lava: lavaStaging,
  sphere: sphereStaging,
};

/** The ratios of height to width between which a card turns from wide to tall. */
const WIDE = 0.55;
const TALL = 1.15;

const WHOLE = { x: 1, y: 1 };

export function stageOf(background: LookOptions, aspect: number, anchor: Anchor): Stage {
  const staging = STAGINGS[background.look ?? 'orbs'];
  const tallness = smoothstep(WIDE, TALL, 1 / aspect);
  const situation = { tallness, isCentred: anchor.x === 0.5, background };
  const {
    options,
    spread = WHOLE,
    subjectX = 1,
    subjectY,
    isInCorner = false,
  } = staging?.(situation) ?? {};
  const flips = { x: anchor.x === subjectX, y: subjectY === anchor.y };
  const shown = (side: number, isFlipped: boolean): number => (isFlipped ? 1 - side : side);
  return {
    options: { ...options, ...background },
    spread,
    flips,
    corner: isInCorner ? [shown(subjectX, flips.x), shown(subjectY ?? 1, flips.y)] : undefined,
  };
}
