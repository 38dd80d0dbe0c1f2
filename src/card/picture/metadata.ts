// Finds the parts of a JPEG, PNG or WebP that browsers heed and Takumi does not.
import { unzlibSync } from 'fflate';
import { MEGABYTE } from '../../core/units.js';
import { textAt, viewOf } from './formats.js';

export interface Metadata {
  isWebp?: boolean;
  exif?: Uint8Array;
  /** An ICC profile. It is empty if it cannot be unpacked. */
  profile?: Uint8Array;
  /** By name. A PNG has other ways than a profile to tell its colours. */
  pngChunks?: Map<string, Uint8Array>;
}

const EXIF_LABEL = 'Exif\0\0';
const PROFILE_LABEL = 'ICC_PROFILE\0';
const MARKER = { prefix: 0xff, exif: 0xe1, profile: 0xe2, pixels: 0xda };

/** Packed. A profile of curves and a matrix is far smaller, and this bounds what it unpacks to. */
const MAX_PACKED_PROFILE = MEGABYTE / 10;

function startsWith(bytes: Uint8Array, label: string): boolean {
  return textAt(bytes, 0, label.length) === label;
}

function withoutExifLabel(exif?: Uint8Array): Uint8Array | undefined {
  return exif && startsWith(exif, EXIF_LABEL) ? exif.subarray(EXIF_LABEL.length) : exif;
}

/** A segment is 0xff, a marker, a length of two bytes that counts itself, and its data. */
function jpegMetadata(bytes: Uint8Array): Metadata {
  const view = viewOf(bytes);
  let exif: Uint8Array | undefined;
  const parts: Uint8Array[] = [];
  for (let at = 2; at + 4 <= bytes.length && bytes[at + 1] !== MARKER.pixels; ) {
    const marker = bytes[at + 1];
    if (bytes[at] !== MARKER.prefix || marker === MARKER.prefix) {
      at++;
      continue;
    }
    const end = at + 2 + view.getUint16(at + 2);
    const data = bytes.subarray(at + 4, end);
    if (marker === MARKER.exif && startsWith(data, EXIF_LABEL)) exif ??= data;
    if (marker === MARKER.profile && startsWith(data, PROFILE_LABEL)) {
      // After the label come this part's number and the count of parts.
      parts[data[PROFILE_LABEL.length] ?? 0] = data.subarray(PROFILE_LABEL.length + 2);
    }
    at = end;
  }
  const profile = Uint8Array.from(parts.flatMap((part) => [...part]));
  return { exif: withoutExifLabel(exif), profile: parts.length > 0 ? profile : undefined };
}

/** The chunk holds a name, a zero, a byte for the method of packing, and the profile. */
function unpackedProfile(chunk: Uint8Array): Uint8Array {
  if (chunk.length > MAX_PACKED_PROFILE) return new Uint8Array();
  try {
    return unzlibSync(chunk.subarray(chunk.indexOf(0) + 2));
  } catch {
    return new Uint8Array();
  }
}

/** After a signature of eight bytes, a chunk is a length, a name, its data and a checksum. */
function pngMetadata(bytes: Uint8Array): Metadata {
  const view = viewOf(bytes);
  const chunks = new Map<string, Uint8Array>();
  for (let at = 8; at + 8 <= bytes.length && !chunks.has('IDAT'); ) {
    const end = at + 8 + view.getUint32(at);
    chunks.set(textAt(bytes, at + 4, 4), bytes.subarray(at + 8, end));
    at = end + 4;
  }
  const packed = chunks.get('iCCP');
  const exif = withoutExifLabel(chunks.get('eXIf'));
  return { exif, profile: packed && unpackedProfile(packed), pngChunks: chunks };
}

/** After a header of twelve bytes, a chunk is a name, a length, and its data padded to be even. */
function webpMetadata(bytes: Uint8Array): Metadata {
  const view = viewOf(bytes);
  const chunks = new Map<string, Uint8Array>();
  for (let at = 12; at + 8 <= bytes.length; ) {
    const end = at + 8 + view.getUint32(at + 4, true);
    chunks.set(textAt(bytes, at, 4), bytes.subarray(at + 8, end));
    at = end + (end % 2);
  }
  return { isWebp: true, exif: withoutExifLabel(chunks.get('EXIF')), profile: chunks.get('ICCP') };
}

export function metadataOf(bytes: Uint8Array): Metadata {
  if (startsWith(bytes, '\xff\xd8')) return jpegMetadata(bytes);
  if (startsWith(bytes, '\x89PNG')) return pngMetadata(bytes);
  return startsWith(bytes, 'RIFF') ? webpMetadata(bytes) : {};
}
