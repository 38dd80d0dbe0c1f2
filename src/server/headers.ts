export type HeaderValues = Record<string, string>;

/**
 * On every response. Under this policy an SVG that is opened as a page runs no script and loads
 * nothing, and keeps its idle motion.
 */
export const SAFE_HEADERS: HeaderValues = {
  'content-security-policy':
    "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'; sandbox",
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'no-referrer',
  'access-control-allow-origin': '*',
  'cross-origin-resource-policy': 'cross-origin',
};

export const FOR_GOOD = 'public, max-age=31536000, immutable';

/** For whatever an upload, or a release with more fonts, can change. */
export const BRIEFLY = 'public, max-age=300';

export function emptyResponse(status: number, headers: HeaderValues = {}): Response {
  return new Response(null, {
    status,
    headers: { ...SAFE_HEADERS, 'cache-control': 'no-store', ...headers },
  });
}

export function jsonResponse(status: number, body: unknown, headers: HeaderValues = {}): Response {
  const own = { 'content-type': 'application/json; charset=utf-8', 'cache-control': 'no-store' };
  return new Response(JSON.stringify(body), {
    status,
    headers: { ...SAFE_HEADERS, ...own, ...headers },
  });
}
