import { createHash } from 'node:crypto';
import { version } from '../../package.json' with { type: 'json' };
import type { ImageFormat } from '../node/formats.js';
import type { ByteCache } from './cache.js';
import { FOR_GOOD, type HeaderValues, SAFE_HEADERS } from './headers.js';

/** Something to send, whose headers are known before it is made. */
export interface Resource {
  headers: HeaderValues & { etag: string };
  make(): Promise<Uint8Array>;
}

export const MEDIA_TYPES: Record<ImageFormat, string> = {
  png: 'image/png',
  jpeg: 'image/jpeg',
  webp: 'image/webp',
  svg: 'image/svg+xml',
};

const TAG_LENGTH = 27;

/** @param identity All that decides the bytes. The release counts too, as an encoder may change. */
export function tagOf(identity: unknown): string {
  const hash = createHash('sha256').update(JSON.stringify([version, identity]));
  return `"${hash.digest('base64url').slice(0, TAG_LENGTH)}"`;
}

export function picture(identity: unknown, format: ImageFormat, make: Resource['make']): Resource {
  const etag = tagOf([identity, format]);
  const headers = {
    ...SAFE_HEADERS,
    'content-type': MEDIA_TYPES[format],
    'cache-control': FOR_GOOD,
    etag,
  };
  return { headers, make };
}

export function withHeaders({ headers, make }: Resource, more: HeaderValues): Resource {
  return { headers: { ...headers, ...more }, make };
}

/** Proxies that compress weaken a tag to `W/"…"`, which still counts. */
function isCurrent(request: Request, etag: string): boolean {
  const known = request.headers.get('if-none-match');
  return known !== null && (known === '*' || known.includes(etag));
}

export function send(
  request: Request,
  { headers, make }: Resource,
  cache: ByteCache,
): Response | Promise<Response> {
  if (isCurrent(request, headers.etag)) {
    const { 'content-type': _, ...kept } = headers;
    return new Response(null, { status: 304, headers: kept });
  }
  const respond = (bytes: Uint8Array): Response =>
    new Response(bytes as Uint8Array<ArrayBuffer>, {
      headers: { ...headers, 'content-length': `${bytes.byteLength}` },
    });
  const bytes = cache.get(headers.etag, make);
  return bytes instanceof Promise ? bytes.then(respond) : respond(bytes);
}
