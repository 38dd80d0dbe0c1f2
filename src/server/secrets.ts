import { createHash, createHmac, timingSafeEqual } from 'node:crypto';
import { cardDeclarations } from '../card/options.js';
import { cardQuery } from './card-query.js';
import { checkSecret } from './options.js';
import { textOf } from './parameters.js';
import { Refusal } from './refusal.js';

/** All that changes what a card says or how it looks. Its format, and a tracker's tags, may vary. */
const SIGNED = Object.keys(cardDeclarations).sort();

/** Hashed first, so that the time tells nothing of the secret's length either. */
function isSame(given: string, secret: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  return timingSafeEqual(digest(given), digest(secret));
}

export function checkToken(request: Request, token: string): void {
  const given = /^bearer +(\S+)$/i.exec(request.headers.get('authorization') ?? '')?.[1] ?? '';
  if (isSame(given, token)) return;
  throw new Refusal(401, 'the bearer token is missing or wrong', { 'www-authenticate': 'Bearer' });
}

/** Signed too, so that a user's name in an avatar's title cannot be made into a card. */
type Kind = 'card' | 'avatar';

function signatureOf(kind: Kind, query: URLSearchParams, key: string): string {
  const counted = cardQuery(query);
  const pairs = SIGNED.map((name) => [name, textOf(counted, name)]).filter(
    ([, text]) => text !== undefined,
  );
  return createHmac('sha256', key)
    .update(JSON.stringify([kind, pairs]))
    .digest('base64url');
}

export function checkSignature(kind: Kind, query: URLSearchParams, key: string | undefined): void {
  if (key === undefined || isSame(query.get('sig') ?? '', signatureOf(kind, query, key))) return;
  throw new Refusal(403, 'sig is missing or wrong; this service takes text only in signed URLs');
}

/**
 * The URL of a card, or of an avatar with a title, with the `sig` that a service with this
 * `signingKey` asks for. It may be relative, and the host is not signed.
 */
export function signUrl(url: string | URL, key: string): string {
  checkSecret('key', key);
  const [, path = '', search] = /^([^?#]*)([^#]*)/.exec(`${url}`) ?? [];
  const query = new URLSearchParams(search);
  const kind = /(^|\/)v1\/card\/?$/.test(path) ? 'card' : 'avatar';
  query.set('sig', signatureOf(kind, query, key));
  return `${path}?${query}`;
}
