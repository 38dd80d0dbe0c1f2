import { type Context, Hono } from 'hono';
import { LRUCache } from 'lru-cache';
import { clientFinder } from './client.js';
import { emptyResponse, jsonResponse } from './headers.js';
import { logEntry } from './log.js';
import type { AppOptions } from './options.js';
import { rateLimiter } from './rate-limit.js';
import { Refusal } from './refusal.js';
import { type Resource, send } from './resource.js';
import type { Call, Route, Service } from './route.js';
import { healthRoute, routesOf } from './routes/routes.js';
import { checkToken } from './secrets.js';
import { createService } from './service.js';
import { siteFinder } from './site.js';
import { standInFor } from './stand-in.js';

/** Who is calling, for the rate limit. `incoming` is what `@hono/node-server` passes by itself. */
export interface Connection {
  address?: string;
  incoming?: { socket: { remoteAddress?: string } };
}

export interface App {
  /** A fetch handler. Without a connection to tell clients apart, there is no rate limit. */
  fetch(request: Request, connection?: Connection): Response | Promise<Response>;
}

type Answer = Response | Promise<Response>;
type Handler = (context: Context<{ Bindings: Connection }>) => Answer;

/** Some thousands of usual URLs, by their length and what their resources hold. */
const MAX_KNOWN_SIZE = 4_000_000;
const RESOURCE_SIZE = 2000;

const honoPath = (path: string): string =>
  path.replace(/\{(\w+)\+\}/, ':$1{.+}').replace(/\{(\w+)\}/g, ':$1');

function failure(
  error: unknown,
  service: Service,
  route: Pick<Route, 'method' | 'path'>,
  call?: Call,
): Response {
  const refusal = error instanceof Refusal ? error : undefined;
  if (!refusal || refusal.cause)
    service.settings.log(logEntry(refusal?.cause ?? error, route, call));
  if (!refusal) return jsonResponse(500, { error: 'something went wrong here' });
  return jsonResponse(refusal.status, { error: refusal.message }, refusal.headers);
}

/** Wraps handlers so that they answer only within the rate limit. */
function limiter({ settings }: Service): (handler: Handler) => Handler {
  if (settings.rateLimit === 0) return (handler) => handler;
  const clientOf = clientFinder(settings.trustedProxies);
  const secondsToWait = rateLimiter(settings.rateLimit);
  return (handler) => (context) => {
    const peer = context.env?.address ?? context.env?.incoming?.socket.remoteAddress;
    const seconds = peer ? secondsToWait(clientOf(peer, context.req.raw)) : 0;
    if (seconds === 0) return handler(context);
    return jsonResponse(429, { error: 'too many requests' }, { 'retry-after': `${seconds}` });
  };
}

/** A URL that was seen before skips being parsed, checked and hashed: most of a cached answer's cost. */
function handlerOf(route: Route, service: Service, known: LRUCache<string, Resource>): Handler {
  return (context) => {
    const request = context.req.raw;
    const { url } = request;
    const callOf = (): Call => ({
      request,
      service,
      query: new URL(url).searchParams,
      path: context.req.param(),
    });
    const fail = (error: unknown): Response => failure(error, service, route, callOf());
    async function recover(error: unknown): Promise<Response> {
      const failed = fail(error);
      if (failed.status !== 503 || !route.hasStandIn || !service.photos) return failed;
      return (await standInFor(route, callOf()).catch(fail)) ?? failed;
    }
    const deliver = (result: Resource | Response): Answer =>
      'make' in result ? send(request, result, service.cache) : result;
    try {
      if (route.needsToken) checkToken(request, service.settings.token as string);
      const seen = route.method === 'GET' ? known.get(url) : undefined;
      const result = seen ?? route.handle(callOf());
      if (result instanceof Promise) return result.then(deliver).catch(recover);
      const answer = deliver(result);
      if (answer instanceof Promise) return answer.catch(fail);
      // Only once it was answered from the cache, so that URLs that never return leave nothing.
      if (!seen && 'make' in result && !result.headers.vary) known.set(url, result);
      return answer;
    } catch (error) {
      return fail(error);
    }
  };
}

/** For a path that has routes, but none with the request's method. */
function otherMethods(methods: string[]): Handler {
  const allow = [...methods, 'HEAD', 'OPTIONS'].join(', ');
  return ({ req }) => {
    if (req.method !== 'OPTIONS')
      return jsonResponse(405, { error: `this takes ${allow}` }, { allow });
    // Pages may read. They may not write: a token does not belong in a browser.
    return emptyResponse(204, {
      allow,
      'access-control-allow-methods': 'GET, HEAD',
      'access-control-allow-headers': '*',
      'access-control-max-age': '86400',
    });
  };
}

/**
 * The image service, to run with `orbfield serve` or to mount in a server of your own.
 * @throws TypeError for a wrong option, and Error if photos are on and sharp is missing.
 */
export function createApp(options: AppOptions = {}): App {
  const service = createService(options);
  const routes = routesOf(service);
  const limited = limiter(service);
  const known = new LRUCache<string, Resource>({
    maxSize: MAX_KNOWN_SIZE,
    sizeCalculation: (_, url) => 2 * url.length + RESOURCE_SIZE,
  });

  const hono = new Hono<{ Bindings: Connection }>({ strict: false });
  for (const path of new Set(routes.map((route) => route.path))) {
    const here = routes.filter((route) => route.path === path);
    const handlers = new Map<string, Handler>(
      here.map((route) => [route.method, handlerOf(route, service, known)]),
    );
    const others = otherMethods([...handlers.keys()]);
    // One handler to a path and no middleware, which lets Hono answer without a promise.
    const handler: Handler = (context) =>
      (handlers.get(context.req.method.replace('HEAD', 'GET')) ?? others)(context);
    hono.all(honoPath(path), path === healthRoute.path ? handler : limited(handler));
  }

  const findInSite = service.settings.site ? siteFinder() : undefined;
  hono.notFound(
    limited(({ req: { raw: request, method } }) => {
      const isRead = method === 'GET' || method === 'HEAD';
      const found = isRead ? findInSite?.(request, new URL(request.url).pathname) : undefined;
      if (!found)
        return jsonResponse(404, { error: 'there is nothing here; see /docs/openapi.json' });
      return 'make' in found ? send(request, found, service.cache) : found;
    }),
  );
  hono.onError((error) => failure(error, service, { method: 'GET', path: '/*' }));
  return { fetch: (request, connection) => hono.fetch(request, connection) };
}
