// Which colour space a file says that its pixels are in.
import { toLight } from '../../core/color.js';
import type { ColorSpace } from './color-space.js';
import type { Report } from './context.js';
import { viewOf } from './formats.js';
import { profileKind, profileSpace } from './icc.js';
import {
  chromaticitiesOf,
  KNOWN_PRIMARIES,
  type Primaries,
  SRGB,
  spaceOf,
} from './known-primaries.js';
import type { Metadata } from './metadata.js';

const CMYK = 'is in CMYK, so its colours come out too bright; save it in sRGB';
const UNKNOWN =
  'has a colour profile that cannot be applied, so its colours may be off; save it in sRGB';

/** In a cICP chunk. */
const SRGB_CURVE_CODE = 13;

/** A PNG's gAMA and cHRM chunks hold whole numbers of this unit. */
const PNG_UNIT = 1e-5;
const SRGB_GAMMA = 1 / 2.2;
const isNear = (one: number, other = Number.NaN): boolean => Math.abs(one - other) < 0.005;

function numbersOf(chunk: Uint8Array = new Uint8Array()): number[] {
  const length = Math.floor(chunk.length / 4);
  return Array.from({ length }, (_, index) => viewOf(chunk).getUint32(4 * index) * PNG_UNIT);
}

function primariesAt(chromaticities: number[]): Primaries | undefined {
  if (chromaticities.length === 0) return SRGB;
  return KNOWN_PRIMARIES.find((known) =>
    chromaticitiesOf(known).every((value, index) => isNear(value, chromaticities[index])),
  );
}

/** `undefined` for sRGB, and for a space that is reported. The order is that of PNG's rules. */
export function declaredSpace(
  { profile, pngChunks }: Metadata,
  report: Report,
): ColorSpace | undefined {
  const known = (space?: ColorSpace, problem = UNKNOWN): ColorSpace | undefined => {
    if (space) return space;
    report(problem);
  };

  const codes = pngChunks?.get('cICP');
  if (codes) {
    const primaries = KNOWN_PRIMARIES.find(({ code }) => code === codes[0]);
    if (primaries && codes[1] === SRGB_CURVE_CODE) return spaceOf(primaries, toLight);
    if (!profile) return known(undefined);
  }
  if (profile)
    return known(profileSpace(profile), profileKind(profile) === 'CMYK' ? CMYK : UNKNOWN);

  const [gamma] = numbersOf(pngChunks?.get('gAMA'));
  if (!gamma || pngChunks?.has('sRGB')) return;
  const primaries = primariesAt(numbersOf(pngChunks?.get('cHRM')));
  // Many programs write this much when they mean sRGB.
  if (primaries === SRGB && isNear(gamma, SRGB_GAMMA)) return;
  return known(primaries && spaceOf(primaries, (value) => value ** (1 / gamma)));
}
