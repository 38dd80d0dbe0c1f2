import { lerp } from '../../core/math.js';
import { lookUp, rounded } from '../art-values.js';
import { isYellowish, mix, NIGHT, nth, WHITE } from '../colors.js';
import { OUTLINES } from '../outlines.js';
import type { AvatarStyle } from '../types.js';

type Mood = 'day' | 'dusk' | 'night';

export interface OrbArt {
  mood: Mood;
  /** Back to front. */
  orbs: { x: number; y: number; radius: number }[];
}

const RADII = [80, 60, 44];

/** What the ground is mixed with and how far; and how far the first orb goes towards white. */
const MOODS: Record<Mood, [towards: string, share: number, paleness: number]> = {
  day: [WHITE, 0.78, 0],
  dusk: [WHITE, 0, 0.78],
  night: [NIGHT, 0.8, 0],
};

/** On another background, the glow keeps inside a ball. */
const BALL = 'M50 11a39 39 0 0 1 0 78a39 39 0 0 1 0-78';

/** The background's soft glow in miniature. */
export const orb: AvatarStyle<object, OrbArt> = {
  name: 'orb',

  select({ random }) {
    const next = random('orb');
    const moods = Object.keys(MOODS);
    let angle = next() * 2 * Math.PI;
    return {
      mood: nth(moods, Math.floor(next() * moods.length)) as Mood,
      orbs: RADII.map((radius) => {
        // Each goes on round the centre, and the larger keep further out, so that all show.
        angle += lerp(0.7, 1.9, next());
        const distance = radius * lerp(0.4, 0.66, next());
        return {
          x: rounded(50 + Math.cos(angle) * distance),
          y: rounded(50 + Math.sin(angle) * distance),
          radius: rounded(radius * lerp(0.85, 1.15, next())),
        };
      }),
    };
  },

  render({ mood, orbs }, { colors, background, id, animate }) {
    const isMuddy = mood === 'night' && colors.some(isYellowish);
    const [towards, share, paleness] = lookUp(MOODS, 'mood', isMuddy ? 'day' : mood);
    const isThemed = background === 'themed';
    const path = isThemed ? OUTLINES.square : BALL;
    let glows = '';
    orbs.forEach(({ x, y, radius }, index) => {
      const color = mix(nth(colors, index), WHITE, index ? 0 : paleness);
      const stop = (offset: number, opacity: number): string =>
        `<stop offset="${offset}" stop-color="${color}" stop-opacity="${opacity}"/>`;
      const circle = `cx="${rounded(x)}" cy="${rounded(y)}" r="${rounded(radius)}"`;
      glows += `<radialGradient id="${id}_${index}" gradientUnits="userSpaceOnUse" ${circle}>${stop(0.24, 1)}${stop(0.44, 0.84)}${stop(0.8, 0.16)}${stop(1, 0)}</radialGradient>`;
      glows += `<path d="${path}" fill="url(#${id}_${index})"/>`;
    });
    // A square has to grow as it turns, to keep its corners covered.
    const motion = animate(`50%{transform:rotate(35deg)scale(${isThemed ? 1.6 : 1})}`, 9);
    return `<g${motion}><path d="${path}" fill="${mix(nth(colors, 0), towards, share)}"/>${glows}</g>`;
  },
};
