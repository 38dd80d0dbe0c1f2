// Reads the ICC profiles that are curves and a matrix, as those of screens and cameras are.
import { clamp, lerp } from '../../core/math.js';
import type { ColorSpace, Curve, Xyz } from './color-space.js';
import { textAt, viewOf } from './formats.js';
import { SRGB, spaceOf } from './known-primaries.js';

const HEADER = { space: 16, tagCount: 128, tags: 132 };
const TAG_ENTRY = { bytes: 12, offset: 4 };

/** Every tag begins with its type and four unused bytes. A curve then has a count or a kind. */
const TAG = { data: 8, curveData: 12 };
const MAX_SHORT = 0xffff;

function fixedPoint(tag: Uint8Array, start: number, index: number): number {
  return viewOf(tag).getInt32(start + 4 * index) / 2 ** 16;
}

function sampledCurve(tag: Uint8Array): Curve {
  const view = viewOf(tag);
  const count = view.getUint32(TAG.data);
  const sample = (index: number): number => view.getUint16(TAG.curveData + 2 * index);
  if (count === 0) return (value) => value;
  // Also throws now, if the table is cut short.
  const last = sample(count - 1);
  // A lone number is an exponent, with eight bits of fraction.
  if (count === 1) return (value) => value ** (last / 2 ** 8);
  return (value) => {
    const place = value * (count - 1);
    return lerp(sample(Math.floor(place)), sample(Math.ceil(place)), place % 1) / MAX_SHORT;
  };
}

/** By kind of curve. */
const PARAMETER_COUNTS = [1, 3, 4, 5, 7];

/** The letters are those of the ICC specification. */
function parametricCurve(tag: Uint8Array): Curve {
  const kind = viewOf(tag).getUint16(TAG.data);
  const length = PARAMETER_COUNTS[kind];
  if (!length) throw new RangeError('an unknown kind of curve');
  const parameters = Array.from({ length }, (_, index) => fixedPoint(tag, TAG.curveData, index));
  const [g = 1, a = 1, b = 0, c = 0, d, e = 0, f = 0] = parameters;
  const power: Curve = (value) => Math.max(a * value + b, 0) ** g;
  if (d === undefined) return (value) => clamp(power(value) + c);
  return (value) => clamp(value >= d ? power(value) + e : c * value + f);
}

function curveOf(tag: Uint8Array): Curve {
  return textAt(tag, 0, 4) === 'para' ? parametricCurve(tag) : sampledCurve(tag);
}

function colorOf(tag: Uint8Array): Xyz {
  const part = (index: number): number => fixedPoint(tag, TAG.data, index);
  return { x: part(0), y: part(1), z: part(2) };
}

function tagOf(profile: Uint8Array, name: string): Uint8Array {
  const view = viewOf(profile);
  for (let index = 0; index < view.getUint32(HEADER.tagCount); index++) {
    const entry = HEADER.tags + index * TAG_ENTRY.bytes;
    const offset = view.getUint32(entry + TAG_ENTRY.offset);
    if (textAt(profile, entry, 4) === name) return profile.subarray(offset);
  }
  throw new RangeError(`no ${name} tag`);
}

/** Such as `RGB`, `GRAY` or `CMYK`. */
export function profileKind(profile: Uint8Array): string {
  return textAt(profile, HEADER.space, 4).trim();
}

/** `undefined` if the profile is damaged, or has only lookup tables. */
export function profileSpace(profile: Uint8Array): ColorSpace | undefined {
  try {
    if (profileKind(profile) === 'GRAY') return spaceOf(SRGB, curveOf(tagOf(profile, 'kTRC')));
    return ['r', 'g', 'b'].map((channel) => ({
      curve: curveOf(tagOf(profile, `${channel}TRC`)),
      color: colorOf(tagOf(profile, `${channel}XYZ`)),
    }));
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
}
