import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import compression from '@polka/compression';
import sirv from 'sirv';

export const LOOPBACK = '127.0.0.1';

/** A studio link with a card's longest texts is some 40 kB, and the referrer repeats it. */
const MAX_HEADER_BYTES = 128_000;

/** Serves a folder as a static host would: compressed, and open to module scripts on other sites. */
export function staticFiles(folder: string): RequestListener {
  const compress = compression();
  const files = sirv(folder, {
    dev: true,
    etag: true,
    setHeaders: (response) => response.setHeader('Access-Control-Allow-Origin', '*'),
  });
  return (request, response) => compress(request, response, () => files(request, response));
}

/** @param port 0 takes any free one. */
export function listen(
  handler: RequestListener,
  port = 0,
): Promise<{ server: Server; url: string }> {
  const server = createServer({ maxHeaderSize: MAX_HEADER_BYTES }, handler);
  return new Promise((resolve, reject) => {
    server.once('error', reject);
    server.listen(port, LOOPBACK, () => {
      resolve({ server, url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/` });
    });
  });
}

/** For programs that cannot pick one themselves. */
export async function freePort(): Promise<number> {
  const { server, url } = await listen(() => {});
  await new Promise((resolve) => server.close(resolve));
  return Number(new URL(url).port);
}
