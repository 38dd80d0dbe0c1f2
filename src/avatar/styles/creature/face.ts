import { rounded } from '../../art-values.js';
import { line, oval, type Paints, PINK, pair, patch, placed, solid, stroke, WHITE } from './pen.js';

/** Draws the right eye about the origin. `gaze` moves its pupil sideways. */
type Eye = (paints: Paints, gaze: number) => string;

const glint = patch(oval(-1.2, -1.6, 1.4), WHITE);

function ballEye(radius: number, pupil: number): Eye {
  return ({ ink }, gaze) =>
    solid(oval(0, 0, radius), WHITE) +
    placed(`translate(${gaze} .3)`, patch(oval(0, 0, pupil), ink) + (pupil > 3 ? glint : ''));
}

const bead: Eye = ({ ink }) => patch(oval(0, 0, 4.2), ink) + glint;

/** The eyes that a seed chooses from. */
export const EYES = {
  bead,
  ball: ballEye(6.4, 3.5),
  tall: ({ ink }) => patch(oval(0, 0, 3.6, 5.6), ink) + glint,
  shiny: ({ ink }) =>
    patch(oval(0, 0, 5.6), ink) + patch(oval(-1.6, -2, 2) + oval(2, 2.2, 1), WHITE),
  lashes: (paints, gaze) =>
    bead(paints, gaze) + stroke('M3-2.2l3.2-.8M3.6.6l3 .6', paints.ink, 1.4),
} satisfies Record<string, Eye>;

/** For a dark patch: a large pupil, in a thin white rim. */
export const rimmedEye: Eye = (paints, gaze) =>
  patch(oval(0, 0, 7), WHITE) + placed(`translate(${rounded(gaze / 3)} 0)`, EYES.shiny(paints));

const stare = ballEye(7, 2.2);
const smiling: Eye = () => line('M-5 2Q0-6 5 2');
const closed: Eye = () => line('M-5.5 0Q0 5 5.5 0');

const TEAR = '#7fd4ff';

/** Each about the middle of its upper edge. */
export const MOUTHS = {
  smile: () => line('M-6 0Q0 6 6 0'),
  open: ({ ink }) => solid('M-6 0H6Q6 7.5 0 7.5T-6 0Z', ink) + patch(oval(0, 5.2, 3.4, 2), PINK),
  curl: () => line('M-7 0Q-3.5 5 0 0 3.5 5 7 0'),
  tongue: () => solid('M-1 2.5v3a3 3 0 0 0 6 0V1', PINK) + line('M-6 0Q0 5 7 0'),
  grin: () => solid('M-7.5 0H7.5Q6 6.5 0 6.5T-7.5 0Z', WHITE),
  smirk: () => line('M-4 2Q3 4 6.5-1'),
} satisfies Record<string, (paints: Paints) => string>;

export type CreatureExpression =
  'default' | 'happy' | 'grumpy' | 'surprised' | 'sleepy' | 'winking' | 'cool' | 'crying';

/** What an expression puts in place of the creature's own features. */
export interface Expression {
  eye?: Eye;
  /** For the left eye alone, as it is seen. */
  leftEye?: Eye;
  /** Goes with each eye, about the right one. */
  brow?: string;
  mouth?(paints: Paints): string;
  isOpen?: boolean;
  isSad?: boolean;
  /** Over both eyes, about their middle. */
  shades?(paints: Paints): string;
  /** Over the whole face. */
  over?(paints: Paints): string;
}

export const EXPRESSIONS: Record<CreatureExpression, Expression> = {
  default: {},
  happy: { eye: smiling, mouth: MOUTHS.open, isOpen: true },
  grumpy: { brow: line('M-6-5 5-9.5'), mouth: () => line('M-6 4Q0-1 6 4'), isSad: true },
  surprised: { eye: stare, mouth: ({ ink }) => solid(oval(0, 3.5, 2.8, 3.6), ink), isOpen: true },
  sleepy: {
    eye: closed,
    mouth: () => line(oval(0, 3, 2, 1.6)),
    over: ({ ink }) =>
      [WHITE, ink]
        .map((color, index) => stroke('M22-16h6l-6 6h6M31-25h4l-4 4h4', color, index ? 1.8 : 4.5))
        .join(''),
  },
  winking: { leftEye: () => line('M4.5-3.5-4 0l8.5 3'), mouth: MOUTHS.tongue },
  cool: {
    eye: () => '',
    mouth: MOUTHS.smirk,
    shades: ({ ink }) =>
      pair(solid('M0-4.5 24-6v4q0 9-10 9T3-2H0Z', ink)) + stroke('M-18 1l4-4M10 1l4-4', WHITE, 1.5),
  },
  crying: {
    eye: closed,
    brow: stroke('M2 6.5v11', TEAR, 4.5) + line('M-5-8.5 4-5.5'),
    mouth: ({ ink }) => solid('M-5 6Q-5 0 0 0T5 6Z', ink),
    isOpen: true,
    isSad: true,
  },
};
