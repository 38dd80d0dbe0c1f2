import { GOLD, line, oval, type Paints, PINK, pair, patch, solid, stroke, WHITE } from './pen.js';

export type CreatureKind =
  | 'blob'
  | 'cat'
  | 'dog'
  | 'fox'
  | 'bird'
  | 'robot'
  | 'alien'
  | 'monster'
  | 'ghost'
  | 'slime'
  | 'wizard'
  | 'skull';

/** A body, and the places on it where the rest is worn. The eyes are at y = 0. */
export interface Kind {
  /** All that lies under the face. */
  body(paints: Paints): string;
  /** What lies over the mouth. */
  nose?(paints: Paints): string;
  /** What it has on its head, unless a topper or an accessory takes that place. */
  cap?(paints: Paints): string;
  /** Its mouth while it has no expression. */
  grin?(isOpen: boolean, paints: Paints): string;
  /** Takes the place of any mouth. */
  jaw?(isOpen: boolean, isSad: boolean): string;
  /** The top of the head, and its half width at the eyes. */
  top: number;
  side: number;
  /** The height of the neck, and its half width. */
  neck: number;
  collar: number;
  /** The height of the mouth. */
  mouth: number;
  /** The share that have an antenna; such kinds may also have one eye or three. */
  antennae?: number;
  /** Its colour is the ground's, and it is white itself. */
  isPale?: boolean;
  eyeScale?: number;
  isBearded?: boolean;
  /** Its ears stand where horns would, so these grow between them. */
  hasTallEars?: boolean;
}

const SHOULDERS = 'M-24 50C-24 30-14 18 0 18S24 30 24 50Z';

const chest = ({ fur, light }: Paints): string =>
  solid(SHOULDERS, fur) + patch(oval(0, 45, 11, 15), light);

const BONE = '#fdfaf3';

export const KINDS: Record<CreatureKind, Kind> = {
  blob: {
    body: ({ fur, light }) =>
      pair(solid('M31 21q12-4 12-14-7-4-13 4', fur)) +
      solid('M-25 52C-45 24-35-25 0-25S45 24 25 52Z', fur) +
      patch(oval(0, 48, 19, 20), light),
    top: -25,
    side: 31,
    neck: 27,
    collar: 34,
    mouth: 11,
    antennae: 0.3,
  },

  cat: {
    body: (paints) =>
      chest(paints) +
      pair(
        solid('M9-23Q17-35 28-38 33-24 29-10Z', paints.fur) + patch('M16-23 25.5-31l1 14Z', PINK),
      ) +
      solid('M0-25C20-25 32-13 32 3S19 25 0 25-32 19-32 3-20-25 0-25Z', paints.fur) +
      patch(oval(0, 13, 12, 9), paints.light) +
      pair(stroke('M26 8l12-2M26 13l11 3', paints.ink, 1.6)),
    nose: () => solid('M-2.5 6h5L0 8.5Z', PINK),
    top: -25,
    side: 32,
    neck: 27,
    collar: 19,
    mouth: 12,
    hasTallEars: true,
  },

  dog: {
    body: (paints) =>
      chest(paints) +
      solid('M0-27C18-27 27-15 28 2S17 26 0 26-29 19-28 2-18-27 0-27Z', paints.fur) +
      patch('M-3-25.5h6Q4 0 9 4C20 12 14 24.5 0 24.5S-20 12-9 4Q-4 0-3-25.5', paints.light) +
      pair(solid('M17-23C30-28 40-10 39 4S25 15 25 0Q25-15 17-23Z', paints.dark)),
    nose: ({ ink }) => solid(oval(0, 8, 3.8, 2.2), ink),
    top: -27,
    side: 32,
    neck: 28,
    collar: 19,
    mouth: 15,
  },

  fox: {
    body: (paints) =>
      chest(paints) +
      pair(
        solid('M6-23Q14-39 27-43 35-27 28-8Z', paints.fur) +
          patch('M14-23Q18-31 25-35q3 8 1 18Z', paints.dark),
      ) +
      solid(
        'M0-25C18-25 27-16 30-3L38 8Q24 23 0 27-24 23-38 8L-30-3C-27-16-18-25 0-25Z',
        paints.fur,
      ) +
      pair(patch('M-.5 12Q8 11 12 6T35.5 8.5Q23 21.5-.5 25.7Z', WHITE)),
    nose: ({ ink }) => solid(oval(0, 10, 2.6, 1.6), ink),
    top: -25,
    side: 31,
    neck: 28,
    collar: 19,
    mouth: 16,
    hasTallEars: true,
  },

  bird: {
    body: ({ fur, light, dark }) =>
      solid('M-29 52C-37 10-30-28 0-28S37 10 29 52Z', fur) +
      pair(
        patch(oval(10, 1, 14), light) + solid('M31 16C43 24 43 40 38 52 24 46 20 26 31 16Z', dark),
      ) +
      stroke('M-10 31q4 4 8 0M2 31q4 4 8 0M-4 38q4 4 8 0', light, 2),
    cap: ({ dark }) =>
      solid('M-3-27Q-14-33-10-38-4-38-2-32-2-43 4-43 8-39 4-32 10-37 13-33 11-29 4-27Z', dark),
    jaw: (isOpen) =>
      (isOpen ? solid('M-5 0Q0 20 5 0Z', '#f2762e') : '') + solid('M-7.5-1Q0-7 7.5-1L0 7Z', GOLD),
    top: -28,
    side: 30,
    neck: 25,
    collar: 32,
    mouth: 9,
  },

  robot: {
    body: ({ fur, light, dark, accent }) =>
      solid('M-8 20h16v14H-8Z', dark) +
      solid('M-25 52V40q0-9 9-9h32q9 0 9 9V52Z', fur) +
      solid(oval(0, 40, 3.5), accent) +
      pair(solid('M28-8h5q3 0 3 3V5q0 3-3 3h-5Z', dark)) +
      solid('M-18-26h36q12 0 12 12V13q0 12-12 12h-36q-12 0-12-12V-14q0-12 12-12Z', fur) +
      solid('M-16-14h32q8 0 8 8V12q0 8-8 8h-32q-8 0-8-8V-6q0-8 8-8Z', light),
    top: -26,
    side: 31,
    neck: 29,
    collar: 14,
    mouth: 10,
    antennae: 0.9,
  },

  alien: {
    body: ({ fur, light }) =>
      solid('M-6 20h12v16H-6Z', fur) +
      solid('M-21 52Q-20 33-7 31q7 6 14 0Q20 33 21 52Z', light) +
      pair(solid('M28-8 41-13Q40 3 26 6Z', fur)) +
      solid('M0-30C20-30 32-19 32-6S13 26 0 26-32 7-32-6-20-30 0-30Z', fur),
    top: -30,
    side: 31,
    neck: 29,
    collar: 13,
    mouth: 14,
    antennae: 0.85,
    eyeScale: 1.3,
  },

  monster: {
    body: ({ fur, light }) =>
      pair(solid(oval(29, -19, 7), fur)) +
      solid(
        'M-34 52l-4-10 4-3-5-10 5-2-4-11 5-1C-34-14-24-27-10-27l3-4 5 3 5-4 4 5C24-27 34-14 33 15l5 1-4 11 5 2-5 10 4 3-4 10Z',
        fur,
      ) +
      patch('M-17 52Q-19 36-11 30l4 4 7-5 7 5 4-4Q19 36 17 52Z', light),
    grin: (isOpen, { ink }) =>
      (isOpen ? solid('M-13-1H13Q11 10 0 10T-13-1Z', ink) : line('M-14-1Q0 6 14-1')) +
      pair(solid(isOpen ? 'M3-1 6.5 6 10-1Z' : 'M3.5 2.3 7.5 8.5 10 .8Z', WHITE)),
    top: -28,
    side: 32,
    neck: 30,
    collar: 35,
    mouth: 12,
    antennae: 0.35,
  },

  ghost: {
    body: ({ light }) =>
      pair(solid('M27 8q9 0 12-7 5 11-11 19', WHITE)) +
      solid(
        'M-29 0C-29-39 29-39 29 0l1 34q-5 7-12-1-6 11-12 1-6 10-12 0-6 10-12-1-7 8-12 1Z',
        WHITE,
      ) +
      stroke('M13-21q6 3 8.5 9', light, 3.5),
    top: -29,
    side: 29,
    neck: 24,
    collar: 30,
    mouth: 10,
    isPale: true,
  },

  slime: {
    body: ({ fur, dark }) =>
      solid(
        'M0-27C20-27 30-12 32 10q1 12 7 17c7 8-3 13-12 10q-6 7-16 3-12 5-21-1-9 3-16-2c-11 3-19-3-13-10q6-5 7-17C-30-12-20-27 0-27Z',
        fur,
      ) +
      stroke('M-24-8q2-7 8-11', WHITE, 3.5) +
      patch(oval(22, 28, 4) + oval(13, 32, 2) + oval(-23, 29, 2.6), dark) +
      solid(oval(36, -17, 3), fur),
    top: -27,
    side: 31,
    neck: 25,
    collar: 35,
    mouth: 11,
    antennae: 0.2,
  },

  wizard: {
    body: ({ fur, skin, hair }) =>
      solid('M-32 52Q-30 22 0 20T32 52Z', fur) +
      pair(solid(oval(26, 2, 4.5), skin)) +
      solid(oval(0, -2, 26, 24), skin) +
      solid('M-26 4Q-20 15 0 11 20 15 26 4 29 27 0 43-29 27-26 4Z', hair),
    nose: ({ skin, hair }) =>
      pair(solid('M0 10Q9 9 14 16 5 19 0 13Z', hair)) + solid(oval(0, 8.5, 3.6, 3), skin),
    cap: ({ fur, accent }) =>
      solid('M-21-20Q-12-46 4-48q11 0 18 9-7-2-10 0 6 9 9 19Z', fur) +
      stroke('M-16-24.5Q0-29 16-24.5', accent, 4) +
      patch('M0-42l1.5 3.5 3.5 1.5-3.5 1.5L0-32l-1.5-3.5L-5-37l3.5-1.5Z', WHITE) +
      solid('M-36-13Q-26-24 0-24T36-13Q30-9 20-13 0-17-20-13-30-9-36-13Z', fur),
    top: -26,
    side: 27,
    neck: 33,
    collar: 20,
    mouth: 20,
    isBearded: true,
  },

  skull: {
    body: ({ dark, light }) =>
      solid('M-27 52Q-25 27 0 27T27 52Z', dark) +
      solid(
        'M0-29C19-29 30-17 30-2q0 14-12 17v7q0 7-7 7h-22q-7 0-7-7v-7q-12-3-12-17C-30-17-19-29 0-29Z',
        BONE,
      ) +
      pair(patch(oval(13, 0, 10), light)) +
      line('M9-28 7-23l4 3-2 4'),
    nose: ({ ink }) => solid('M0 8l2.5 4.5h-5Z', ink),
    jaw: (isOpen, isSad) => {
      if (isSad) return line('M-11 4Q0-4 11 4M-6-2v6M0-3v6M6-2v6');
      return line(
        isOpen ? 'M-11-3H11Q9 5 0 5T-11-3ZM-4-3v7M4-3v7' : 'M-11-1Q0 5 11-1M-6-2v6M0-1v6M6-2v6',
      );
    },
    top: -29,
    side: 30,
    neck: 32,
    collar: 18,
    mouth: 20,
    isPale: true,
  },
};
