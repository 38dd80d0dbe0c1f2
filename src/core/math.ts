export const FULL_TURN = 360;

export function clamp(value: number, min = 0, max = 1): number {
  return Math.min(max, Math.max(min, value));
}

export function lerp(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

/** 0 at `from` and 1 at `to`, level at both ends, as in GLSL. */
export function smoothstep(from: number, to: number, value: number): number {
  const share = clamp((value - from) / (to - from));
  return share * share * (3 - 2 * share);
}

export function wrapHue(degrees: number): number {
  return degrees - FULL_TURN * Math.floor(degrees / FULL_TURN);
}

/** The shorter way round from one hue to another, from -180 to 180 degrees. */
export function hueTurn(from: number, to: number): number {
  return wrapHue(to - from + FULL_TURN / 2) - FULL_TURN / 2;
}

/** A full turn in radians. */
export const TAU = 2 * Math.PI;

/** Radians in a degree. */
export const RADIANS = Math.PI / 180;
