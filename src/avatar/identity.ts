import { hmac } from '@noble/hashes/hmac.js';
import { sha256, sha512 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { check, oneOf, option, refuse, text, whole } from './check.js';
import { seedText } from './seed.js';
import { checkAll, MAX_SIDE } from './select.js';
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

const filledText = option<string>('text', '1 to 4,096 characters', (value) => !!text.read(value));

const gravatarOptions = {
  size: whole(1, MAX_SIDE),
  default: { ...filledText, default: 'blank' },
  rating: oneOf(['g', 'pg', 'r', 'x']),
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
  if (id === undefined || id === null) refuse('id', 'a seed', id);
  const name = check('algorithm', oneOf(['SHA-256', 'SHA-512']), algorithm);
  // The message must not quote a secret.
  if (!filledText.read(salt)) {
    throw new TypeError(`orbfield: salt must be a secret of ${filledText.allowed}`);
  }
  return bytesToHex(hmac(HASHES[name], utf8ToBytes(salt), utf8ToBytes(seedText(id))));
}

/**
 * The address of an e-mail address's photo on Gravatar. Nothing is fetched.
 * @throws TypeError for a wrong option.
 */
export function gravatarUrl(email: string, options: GravatarOptions = {}): string {
  const checked = checkAll(gravatarOptions, options) as GravatarOptions;
  const address = check('email', text, email).trim().toLowerCase();
  const query = new URLSearchParams({ d: `${checked.default}` });
  if (checked.size) query.set('s', `${checked.size}`);
  if (checked.rating) query.set('r', checked.rating);
  const base = `${checked.baseUrl}`.replace(/\/$/, '');
  return `${base}/avatar/${bytesToHex(sha256(utf8ToBytes(address)))}?${query}`;
}
