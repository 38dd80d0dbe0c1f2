// A page's picture is composed for no text in particular. A poster turns its subject from the title.
import { lerp, smoothstep } from '../../core/math.js';
import type { LookName } from '../../orbs/looks/library.js';
import type { LookOptions } from '../../orbs/options.js';
import type { Anchor } from '../align.js';

/** How the card shows the picture. */
export interface Stage {
  options: LookOptions;
  /** The picture's sides as multiples of the card's. The card shows its bottom left. */
  spread: { x: number; y: number };
  /** Whether that view is then turned over, each way. */
  flips: { x: boolean; y: boolean };
}

interface Staging {
  /** Where the background's own options are silent. */
  options?: LookOptions;
  spread?: Stage['spread'];
  /** For a look with no up and down: the side, 0 or 1, that its subject is on. */
  subjectY?: 0 | 1;
}

/** Each is for a title at the left. `tallness` is 0 for a landscape card and 1 for a story. */
const STAGINGS: Partial<Record<LookName, (tallness: number, background: LookOptions) => Staging>> =
  {
    orbs: (tallness, { layout = 'corner' }) =>
      layout === 'corner'
        ? { options: { size: lerp(1.35, 1.15, tallness), blur: 1.9 }, subjectY: 1 }
        : {},
    curtains: () => ({ spread: { x: 1.15, y: 1.45 } }),
    glow: (tallness) => ({ options: { angle: lerp(-20, -65, tallness) }, subjectY: 0 }),
    sphere: (tallness) => ({
      options: { size: lerp(1.08, 0.9, tallness) },
      spread: { x: lerp(1.68, 1.4, tallness), y: lerp(1.2, 1.4, tallness) },
      subjectY: 0,
    }),
  };

/** The ratios of height to width between which a card turns from wide to tall. */
const WIDE = 0.55;
const TALL = 1.3;

const WHOLE = { x: 1, y: 1 };

export function stageOf(background: LookOptions, aspect: number, anchor: Anchor): Stage {
  const staging = STAGINGS[background.look ?? 'orbs'];
  const tallness = smoothstep(WIDE, TALL, 1 / aspect);
  const { options, spread = WHOLE, subjectY } = staging?.(tallness, background) ?? {};
  return {
    options: { ...options, ...background },
    spread,
    flips: { x: anchor.x === 1, y: subjectY === anchor.y },
  };
}
