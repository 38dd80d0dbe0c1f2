// A stored photo is one line of JSON and then a WebP. They are one object so that a photo and its
// rating change together. Stores outlive releases: a later format gets a new number, and this one
// stays readable.
import { createHash } from 'node:crypto';

export const RATINGS = ['g', 'pg', 'r', 'x'] as const;
export type Rating = (typeof RATINGS)[number];

export const PHOTO_HASH = /^([\da-f]{32}){1,2}$/i;
export const RECORD_TYPE = 'application/octet-stream';

export interface RecordHead {
  format: 1;
  rating: Rating;
  hasAlpha: boolean;
  /** Of the WebP, as hex. */
  sha256: string;
}

const LINE_FEED = 0x0a;

export function writeRecord(webp: Uint8Array, rating: Rating, hasAlpha: boolean): Uint8Array {
  const sha256 = createHash('sha256').update(webp).digest('hex');
  const head: RecordHead = { format: 1, rating, hasAlpha, sha256 };
  return Buffer.concat([Buffer.from(`${JSON.stringify(head)}\n`), webp]);
}

export function splitRecord(record: Uint8Array): { head: Uint8Array; webp: Uint8Array } {
  const end = record.indexOf(LINE_FEED);
  return { head: record.subarray(0, end), webp: record.subarray(end + 1) };
}

export function readHead(head: Uint8Array): RecordHead {
  const parsed = JSON.parse(new TextDecoder().decode(head));
  if (parsed.format === 1 && RATINGS.includes(parsed.rating)) return parsed;
  throw new Error('A stored photo is damaged, or in the format of a later release');
}
