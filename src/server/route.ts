import type { ImageFormat } from '../node/formats.js';
import type { ByteCache } from './cache.js';
import type { DrawLarge } from './helper.js';
import type { Settings } from './options.js';
import { negotiate, type Parameters } from './parameters.js';
import type { Photos } from './photos/photos.js';
import type { Queue } from './queue.js';
import { type Resource, withHeaders } from './resource.js';

/** What all requests to one app share. */
export interface Service {
  settings: Settings;
  cache: ByteCache;
  /** Apart, so that slow pictures cannot starve quick ones. */
  queues: Record<'avatar' | 'card', Queue>;
  drawLarge: DrawLarge;
  /** A helper of their own, so that posters of a usual size do not wait for large pictures. */
  drawPoster: DrawLarge;
  photos?: Photos;
}

export interface Call {
  request: Request;
  query: URLSearchParams;
  path: Record<string, string | undefined>;
  service: Service;
}

/** One operation. The router and the OpenAPI document are both made from these. */
export interface Route {
  method: 'GET' | 'PUT' | 'DELETE';
  /** As in OpenAPI: `/avatar/{hash}`. `{name+}` may contain slashes. */
  path: string;
  summary: string;
  /** Those that are named in the path are read from there. */
  parameters: Parameters;
  required?: string[];
  needsToken?: boolean;
  /** The media types of a request's body. */
  takes?: string[];
  /** Each status of its own, with what it means. */
  answers: Record<number, string>;
  /** The media types of a 200. */
  gives?: string[];
  /** While a photo is out of reach, it answers as if there were none. */
  hasStandIn?: boolean;
  /** Without this, it is always on. */
  isOn?(service: Service): boolean;
  /** A resource that is given at once depends on the URL alone, unless it has a `vary` header. */
  handle(call: Call): Resource | Response | Promise<Resource | Response>;
}

/** Resolves `auto`, and says so in `Vary`. */
export function inFormat(
  { request }: Call,
  format: ImageFormat | 'auto',
  resourceOf: (format: ImageFormat) => Resource,
  { usual = ['png', 'jpeg'] as ImageFormat[], canBeSvg = true } = {},
): Resource {
  if (format !== 'auto') return resourceOf(format);
  const chosen = negotiate(request.headers.get('accept'), usual, canBeSvg);
  return withHeaders(resourceOf(chosen), { vary: 'Accept' });
}
