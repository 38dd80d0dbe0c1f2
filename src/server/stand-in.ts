import { Refusal } from './refusal.js';
import { send, withHeaders } from './resource.js';
import type { Call, Route } from './route.js';

/**
 * What a route gives where there are no photos, for a request whose photo is out of reach. Nobody may
 * keep it. There is none if that is a refusal: a 404 would say that the photo does not exist.
 */
export async function standInFor(route: Route, call: Call): Promise<Response | undefined> {
  const { request, service } = call;
  try {
    const result = await route.handle({ ...call, service: { ...service, photos: undefined } });
    if ('make' in result)
      return await send(
        request,
        withHeaders(result, { 'cache-control': 'no-store' }),
        service.cache,
      );
    result.headers.set('cache-control', 'no-store');
    return result;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
