// A stored photo is one line of JSON, a small WebP and a large one. They are one object so that a
// photo and its rating change together. Stores outlive releases: a later format gets a new number,
// and this one stays readable.
import { createHash } from 'node:crypto';

export const RATINGS = ['g', 'pg', 'r', 'x'] as const;
export type Rating = (typeof RATINGS)[number];

export const PHOTO_HASH = /^([\da-f]{32}){1,2}$/i;
export const RECORD_TYPE = 'application/octet-stream';

/** The most that the small copy has a side. It spares an avatar the decoding of the large one. */
export const SMALL_SIDE = 256;

export interface RecordHead {
  format: 1;
  rating: Rating;
  hasAlpha: boolean;
  /** The length of the small WebP. */
  smallBytes: number;
  /** Of the large WebP, as hex. */
  sha256: string;
}

export interface Copies {
  small: Uint8Array;
  large: Uint8Array;
}

const LINE_FEED = 0x0a;

export function writeRecord(
  { small, large }: Copies,
  rating: Rating,
  hasAlpha: boolean,
): Uint8Array {
  const sha256 = createHash('sha256').update(large).digest('hex');
  const head: RecordHead = { format: 1, rating, hasAlpha, smallBytes: small.length, sha256 };
  return Buffer.concat([Buffer.from(`${JSON.stringify(head)}\n`), small, large]);
}

function readHead(line: Uint8Array): RecordHead {
  try {
    const head = JSON.parse(new TextDecoder().decode(line));
    if (head.format === 1 && RATINGS.includes(head.rating) && head.smallBytes > 0) return head;
  } catch {
    // It gets the same complaint.
  }
  throw new Error('A stored photo is damaged, or in the format of a later release');
}

/** It also reads a record that is cut after its small copy. */
export function readRecord(record: Uint8Array): Copies & { head: RecordHead } {
  const start = record.indexOf(LINE_FEED) + 1;
  const head = readHead(record.subarray(0, start));
  const middle = start + head.smallBytes;
  return { head, small: record.subarray(start, middle), large: record.subarray(middle) };
}

export function withoutLarge(record: Uint8Array): Uint8Array {
  return record.subarray(0, record.length - readRecord(record).large.length);
}
