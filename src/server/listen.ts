import { once } from 'node:events';
import { createServer, type Server, type ServerResponse, STATUS_CODES } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { getRequestListener } from '@hono/node-server';
import type { App } from './app.js';
import { jsonResponse, SAFE_HEADERS } from './headers.js';
import { healthRoute } from './routes/routes.js';
import { turns } from './turns.js';

export interface Listener {
  url: string;
  /** Takes no more connections, and resolves when the requests under way have been answered. */
  drain(): Promise<void>;
}

const TIMEOUTS = {
  headersTimeout: 20_000,
  requestTimeout: 60_000,
  connectionsCheckingInterval: 5000,
  // Longer than the minute of most load balancers, so that they are the ones to close.
  keepAliveTimeout: 65_000,
};

/** A studio link with a card's longest texts is some 40 kB. */
const MAX_HEADER_BYTES = 48_000;
const MAX_CONNECTIONS = 4096;

/** For a client that stops reading its answer. */
const SILENCE_MS = 70_000;
const DRAIN_MS = 15_000;

const STATUS_BY_CODE: Record<string, number> = {
  HPE_HEADER_OVERFLOW: 431,
  ERR_HTTP_REQUEST_TIMEOUT: 408,
};

/** What is not HTTP never reaches the app. Node's own answer to it would lack our headers. */
function refuseMalformed(error: NodeJS.ErrnoException, socket: Duplex, isAnswering: boolean): void {
  const status = STATUS_BY_CODE[error.code ?? ''] ?? 400;
  const headers = Object.entries({ ...SAFE_HEADERS, 'content-length': 0, connection: 'close' });
  const lines = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
    ...headers.map((pair) => pair.join(': ')),
  ];
  if (socket.writable && !isAnswering) socket.write(`${lines.join('\r\n')}\r\n\r\n`);
  socket.destroy();
}

async function drain(server: Server, underWay: Iterable<ServerResponse>): Promise<void> {
  for (const response of underWay) response.shouldKeepAlive = false;
  const closed = new Promise((resolve) => server.close(resolve));
  // A connection whose answer had begun goes idle only later.
  const sweeping = setInterval(() => server.closeIdleConnections(), 100);
  const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
  await closed;
  clearInterval(sweeping);
  clearTimeout(deadline);
}

export async function listen(app: App, host: string, port: number): Promise<Listener> {
  const handle = getRequestListener(app.fetch as Parameters<typeof getRequestListener>[0], {
    hostname: 'localhost',
    errorHandler: () => jsonResponse(400, { error: 'the request is malformed' }),
  });
  const latest = new Map<Duplex, ServerResponse>();
  const options = { ...TIMEOUTS, maxHeaderSize: MAX_HEADER_BYTES, requireHostHeader: false };
  const server = createServer(options, (request, response) => {
    latest.set(request.socket, response);
    if (!server.listening) response.shouldKeepAlive = false;
    if (request.url === healthRoute.path) handle(request, response);
    else turns.run(() => request.socket.destroyed || handle(request, response));
  });
  server.maxConnections = MAX_CONNECTIONS;
  server.timeout = SILENCE_MS;
  server.on('connection', (socket) => {
    turns.giveWay();
    socket.once('close', () => latest.delete(socket));
  });
  server.on('checkExpectation', (_, response) => response.writeHead(417, SAFE_HEADERS).end());
  server.on('clientError', (error, socket) => {
    const response = latest.get(socket);
    refuseMalformed(error, socket, !!response?.headersSent && !response.writableFinished);
  });

  await once(server.listen({ port, host, backlog: MAX_CONNECTIONS }), 'listening');
  const name = host.includes(':') ? `[${host}]` : host;
  return {
    url: `http://${name}:${(server.address() as AddressInfo).port}/`,
    drain: () => drain(server, latest.values()),
  };
}
