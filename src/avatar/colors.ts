import { withoutOpacity } from '../core/hex-color.js';
import type { HueRange } from '../core/hue.js';
import { FULL_TURN, lerp } from '../core/math.js';
import type { Random } from '../core/random.js';
import type { CommonOptions } from './types.js';

/** A colour for every 30° of hue. Set by eye, because plain HSL has glaring greens and yellows. */
const WHEEL = [
  '#f43f48',
  '#fb8a1e',
  '#f8cd1c',
  '#92d22b',
  '#33c65a',
  '#12c48e',
  '#10bccb',
  '#1e8ff5',
  '#4b4df2',
  '#8f3df5',
  '#dc3be0',
  '#f7368f',
];
const WHEEL_STEP = 30;

/** Where no hue is asked for, a palette's steps widen by up to this, to tell avatars apart. */
const MAX_WIDENING = 16;

/** Where the first of the three lies by default. Three greens in a row would be dull. */
const USUAL_HUES: HueRange = [110, 50];

export const WHITE = '#ffffff';

/** Almost black. A true black would turn the colours that it shades to grey. */
export const NIGHT = '#100833';

/** Each from 0 to 255. Whole numbers, because every stored avatar depends on how a mix rounds. */
interface Channels {
  red: number;
  green: number;
  blue: number;
}

const LIGHT_LUMA = 150;
const NEAR_WHITE_LUMA = 232;
const DARK_LUMA = 48;
const DEEP_BELOW = 144;
const YELLOW = { greenFrom: 160, blueBelow: 80 };

function channelsOf(hex: string): Channels {
  const packed = Number.parseInt(withoutOpacity(hex).slice('#'.length), 16);
  return { red: packed >> 16, green: (packed >> 8) & 0xff, blue: packed & 0xff };
}

function hexOf({ red, green, blue }: Channels): string {
  const packed = (red << 16) | (green << 8) | blue;
  return `#${packed.toString(16).padStart('rrggbb'.length, '0')}`;
}

/** Opaque, whatever the opacity of the two. */
export function mix(from: string, to: string, share: number): string {
  const start = channelsOf(from);
  const end = channelsOf(to);
  return hexOf({
    red: Math.round(lerp(start.red, end.red, share)),
    green: Math.round(lerp(start.green, end.green, share)),
    blue: Math.round(lerp(start.blue, end.blue, share)),
  });
}

export const tint = (color: string): string => mix(color, WHITE, 0.86);
const shade = (color: string): string => mix(color, NIGHT, 0.87);

const luma = ({ red, green, blue }: Channels): number => 0.3 * red + 0.6 * green + 0.1 * blue;

/** Too light to show on its own tint. */
export const isLight = (color: string): boolean => luma(channelsOf(color)) > LIGHT_LUMA;

export const isNearWhite = (color: string): boolean => luma(channelsOf(color)) > NEAR_WHITE_LUMA;

export const isVeryDark = (color: string): boolean => luma(channelsOf(color)) < DARK_LUMA;

/** How far apart two colours look, from 0 to 255, with each channel weighed as in luma. */
export function colorGap(one: string, other: string): number {
  const [from, to] = [channelsOf(one), channelsOf(other)];
  const squared = (name: keyof Channels): number => (from[name] - to[name]) ** 2;
  return Math.sqrt(luma({ red: squared('red'), green: squared('green'), blue: squared('blue') }));
}

/** With no bright channel, and so lost on a dark ground. */
export function isDeep(color: string): boolean {
  const { red, green, blue } = channelsOf(color);
  return Math.max(red, green, blue) < DEEP_BELOW;
}

/** Much green and little blue. Such a colour fades into the night through olive. */
export function isYellowish(color: string): boolean {
  const { green, blue } = channelsOf(color);
  return green >= YELLOW.greenFrom && blue < YELLOW.blueBelow;
}

/** The quiet colour on which this one stands out. */
export const groundFor = (color: string): string => (isLight(color) ? shade : tint)(color);

/** Counts round, so that any whole number gives a colour. */
export function nth(colors: readonly string[], index: number): string {
  return (colors[index % colors.length] ?? colors[0]) as string;
}

function colorAt(hue: number): string {
  const step = Math.floor(hue / WHEEL_STEP);
  return mix(nth(WHEEL, step), nth(WHEEL, step + 1), hue / WHEEL_STEP - step);
}

function shuffled(colors: readonly string[], random: Random): string[] {
  const left = [...colors];
  return colors.flatMap(() => left.splice(Math.floor(random() * left.length), 1));
}

/** Three neighbouring hues of the wheel above, or the given colours; in the seed's order. */
export function selectColors(random: Random, { hue, colors }: CommonOptions): string[] {
  const [from, to] = typeof hue === 'number' ? [hue, hue] : (hue ?? USUAL_HUES);
  // Drawn even for given colours, whose order comes from the numbers after these.
  const start = lerp(from, to < from ? to + FULL_TURN : to, random());
  const step = WHEEL_STEP + random() * (hue === undefined ? MAX_WIDENING : 0);
  if (colors?.length === 1) {
    // One colour alone would make all avatars alike.
    const only = nth(colors, 0);
    return [only, mix(only, NIGHT, 0.35), mix(only, WHITE, 0.55)];
  }
  return shuffled(colors ?? [0, 1, 2].map((index) => colorAt(start + index * step)), random);
}
