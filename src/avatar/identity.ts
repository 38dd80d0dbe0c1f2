import { hmac } from '@noble/hashes/hmac.js';
import { sha256, sha512 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import {
  allowIf,
  checkOption,
  choiceOption,
  type Rule,
  reject,
  wholeOption,
} from '../core/options.js';
import { avatarTextOption, checkOwnOptions, MAX_SIDE } from './common-options.js';
import { seedText } from './seed.js';
import type { AvatarSeed } from './types.js';

export interface GravatarOptions {
  /** Pixels, 1 to 2048. Default: the service's, 80. */
  size?: number;
  /** What stands in for a missing photo. Default `'blank'`, which lets an avatar show through. */
  default?: string;
  /** The strongest rating to show. Default: the service's, `'g'`. */
  rating?: 'g' | 'pg' | 'r' | 'x';
  /** Another service with the same protocol. Default `'https://gravatar.com'`. */
  baseUrl?: string;
}

const HASHES = { 'SHA-256': sha256, 'SHA-512': sha512 };

/** MD5 or SHA-256. No e-mail address looks like one. */
const GRAVATAR_HASH = /^([\da-f]{32}){1,2}$/;

const filledText: Rule<string> = {
  allowed: '1 to 4,096 characters',
  read: allowIf((value) => !!avatarTextOption.read(value)),
};

const gravatarOptions = {
  size: wholeOption(1, MAX_SIDE),
  default: { ...filledText, default: 'blank' },
  rating: { ...choiceOption('g', 'pg', 'r', 'x'), default: undefined },
  baseUrl: { ...filledText, default: 'https://gravatar.com' },
};

/**
 * A seed that stands for an identity without giving it away: its HMAC under a secret, as hex.
 * @throws TypeError without an id or a salt.
 */
export function hashIdentity(
  id: AvatarSeed,
  salt: string,
  algorithm: 'SHA-256' | 'SHA-512' = 'SHA-256',
): string {
  if (id === undefined || id === null) reject('id', 'a seed', id);
  const name = checkOption('algorithm', choiceOption('SHA-256', 'SHA-512'), algorithm);
  // The message must not quote a secret.
  if (!filledText.read(salt)) {
    throw new TypeError(`orbfield: salt must be a secret of ${filledText.allowed}`);
  }
  return bytesToHex(hmac(HASHES[name], utf8ToBytes(salt), utf8ToBytes(seedText(id))));
}

/**
 * The address of an e-mail address's photo on Gravatar. Nothing is fetched.
 * @param email The e-mail address, or its SHA-256 or MD5 as hex.
 * @throws TypeError for a wrong option.
 */
export function gravatarUrl(email: string, options: GravatarOptions = {}): string {
  const checked = checkOwnOptions<GravatarOptions>(gravatarOptions, options);
  const address = checkOption('email', avatarTextOption, email).trim().toLowerCase();
  const query = new URLSearchParams({ d: `${checked.default}` });
  if (checked.size) query.set('s', `${checked.size}`);
  if (checked.rating) query.set('r', checked.rating);
  const base = `${checked.baseUrl}`.replace(/\/$/, '');
  const hash = GRAVATAR_HASH.test(address) ? address : bytesToHex(sha256(utf8ToBytes(address)));
  return `${base}/avatar/${hash}?${query}`;
}
