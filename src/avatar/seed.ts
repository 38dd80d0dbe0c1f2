import { checkOption, reject } from '../core/options.js';
import { normaliseSeed, randomSeed } from '../core/random.js';
import { avatarTextOption } from './common-options.js';

const ALLOWED = 'text, a finite number, bytes or a JSON value';

/** Beside objects and finite numbers. */
const JSON_KINDS = ['Array', 'String', 'Boolean', 'Null', 'Undefined'];

function hexOf(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** What JSON would turn into `null` or `{}` is refused, or all such seeds would be one. */
function withSortedKeys(_: string, value: unknown): unknown {
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (kind === 'Object') {
    const entries = Object.entries(value as object);
    return Object.fromEntries(entries.sort(([one], [other]) => (one < other ? -1 : 1)));
  }
  const isJson = Number.isFinite(value) || JSON_KINDS.includes(kind);
  return isJson ? value : reject('seed', ALLOWED, value);
}

function written(seed: unknown): string {
  if (typeof seed === 'string' || typeof seed === 'bigint') return `${seed}`;
  if (seed instanceof ArrayBuffer) return hexOf(new Uint8Array(seed));
  if (ArrayBuffer.isView(seed)) return hexOf(seed as Uint8Array);
  return JSON.stringify(seed, withSortedKeys);
}

/** Any seed as text that is the same seed: bytes as hex, and JSON with its keys in order. */
export function seedText(seed: unknown): string {
  if (seed === undefined || seed === null) return randomSeed();
  return normaliseSeed(checkOption('seed', avatarTextOption, written(seed)));
}
