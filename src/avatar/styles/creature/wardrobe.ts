import type { Character, EyeFrame } from './kind.js';
import {
  cord,
  GOLD,
  inked,
  LEAF,
  line,
  lowered,
  oval,
  type Paints,
  pair,
  patch,
  placed,
  solid,
  stroke,
  WHITE,
} from './pen.js';

type Draw = (paints: Paints) => string;

const nothing = (): string => '';

/** Markings on the forehead, about the top of the head. */
export const BODIES = {
  plain: nothing,
  stripes: ({ dark }) => stroke('M0 4v7M-7 5l1 4.5M7 5l-1 4.5', dark, 2.8),
  spots: ({ dark }) => patch(oval(-10, 9, 3.2) + oval(-2, 6, 1.8) + oval(12, 9, 2.2), dark),
  blaze: ({ light }) => patch(oval(0, 8.5, 3, 4.5), light),
} satisfies Record<string, Draw>;

/** These stand on the top of the head, behind it. */
export const ANTENNAE = {
  none: nothing,
  ball: ({ accent }) => line('M0 1v-9') + solid(oval(0, -12, 4), accent),
  twin: ({ accent }) => pair(line('M9 3q1-8 6-11') + solid(oval(17, -10, 3.5), accent)),
  spring: ({ accent }) => line('M0 1l-3-3 6-3-6-3 3-2') + solid(oval(0, -13, 3.2), accent),
} satisfies Record<string, Draw>;

/** These sit on the top of the head, in front of it. */
export const TOPPERS = {
  none: nothing,
  sprout: () => line('M0 0v-6') + pair(solid('M0-6Q2-14 11-13 10-4 0-6Z', LEAF)),
  tuft: () => line('M0 0q0-6 3-9M-3 0q-1-4-5-6M3 0q2-3 6-4'),
  bow: ({ accent }) =>
    placed(
      'translate(13 2) rotate(20)',
      pair(solid('M0 0 9-5.5q2 5.5 0 11Z', accent)) + solid(oval(0, 0, 2.5), accent),
    ),
  flower: () =>
    placed(
      'translate(-14 3)',
      solid(
        'M-3-4a3.3 3.3 0 1 1 6 0 3.3 3.3 0 1 1 2 5.5 3.3 3.3 0 1 1-5 3.5 3.3 3.3 0 1 1-5-3.5A3.3 3.3 0 1 1-3-4Z',
        WHITE,
      ) + patch(oval(0, 0, 2.6), GOLD),
    ),
} satisfies Record<string, Draw>;

export type CreatureAccessory =
  | 'none'
  | 'glasses'
  | 'hat'
  | 'headphones'
  | 'crown'
  | 'bowtie'
  | 'eyepatch'
  | 'scarf'
  | 'halo'
  | 'horns';

export interface Accessory {
  /** What it is worn on: it takes the head from toppers, and the eyes must then be two. */
  on?: 'head' | 'eyes';
  /** What is worn on the eyes is drawn about their middle. */
  draw(paints: Paints, kind: Character, eyeFrame: EyeFrame): string;
}

export const ACCESSORIES: Record<CreatureAccessory, Accessory> = {
  none: { draw: nothing },
  glasses: {
    on: 'eyes',
    draw: ({ accent }, { hasEyePatches }, { side, spacing }) =>
      inked(
        hasEyePatches ? accent : undefined,
        pair(
          solid(oval(spacing, 0, 9.5), '#ffffff1f') +
            line(`M0-2Q2-2 ${spacing - 9.5} -1M${spacing + 9.5} -2L${side - 1} -4`),
        ),
      ),
  },
  hat: {
    on: 'head',
    draw: ({ accent, ink }, { top }) =>
      lowered(
        top,
        solid('M-14 4-15-13q15-5 30 0L14 4Z', accent) +
          patch('M-14-3h28V3h-28Z', ink) +
          solid('M-22 3h44q3 5-3 5.5h-38Q-25 8-22 3Z', accent),
      ),
  },
  headphones: {
    on: 'head',
    draw: ({ accent, ink }, { top, side }) =>
      cord(
        `M${-side} -6C${-side - 1} ${Math.round(top * 1.42)} ${side + 1} ${Math.round(top * 1.42)} ${side} -6`,
        ink,
        accent,
      ) + pair(solid(`M${side - 4} -10h4q7 1 7 10t-7 10h-4Z`, accent)),
  },
  crown: {
    on: 'head',
    draw: ({ accent }, { top }) =>
      lowered(
        top,
        solid('M-14 5-17-12l9 6 8-10 8 10 9-6-3 17Q0 2-14 5Z', GOLD) +
          patch(oval(0, -3, 2.6), accent),
      ),
  },
  bowtie: {
    draw: ({ accent }, { neck }) =>
      lowered(neck + 3, pair(solid('M0 0 14-7q3 7 0 14Z', accent)) + solid(oval(0, 0, 3), accent)),
  },
  eyepatch: {
    on: 'eyes',
    draw: ({ ink }, _, { side, spacing, strap }) =>
      line(`M${strap.join(' ')}L${spacing} -3L${side - 1} 3`) +
      solid(`M${spacing - 7.5} -6h15v5a7.5 7.5 0 0 1-15 0Z`, ink),
  },
  scarf: {
    draw: ({ accent }, { neck, collar }) =>
      lowered(
        neck,
        solid('M5 3h10l2 15H7Z', accent) +
          solid(`M${-collar} -6Q0 1 ${collar} -6q4 5 0 10Q0 13 ${-collar} 4q-4-5 0-10Z`, accent),
      ),
  },
  halo: {
    on: 'head',
    draw: ({ ink }, { top }) => cord(oval(0, top - 11, 14, 4.5), ink, GOLD),
  },
  horns: {
    on: 'head',
    draw: ({ accent }, { top, hasTallEars }) =>
      placed(
        `translate(0 ${top}) scale(${hasTallEars ? '.6 .9' : 1})`,
        pair(solid('M8 4Q15-2 15-13 25-4 17 8 11 8 8 4Z', accent)),
      ),
  },
};
