import { wholeOption } from '../../core/options.js';
import { jsonResponse } from '../headers.js';
import { readParameters } from '../parameters.js';
import { askStore, linkSeconds, type PhotoStore } from '../photos/store.js';
import { MEDIA_TYPES } from '../resource.js';
import type { Route } from '../route.js';
import { avatarParameters, avatarPicture } from './avatar.js';
import { hashavatarFields } from './hashavatar.js';

const HOUR = 3600;

/** A week is the most that S3 signs for. */
const expires = {
  ...wholeOption(1, 7 * 24 * HOUR, HOUR),
  label: 'Expiry',
  help: 'seconds until the URL stops working',
};

const storing = new WeakMap<PhotoStore, Map<string, Promise<void>>>();

/** Requests that meet store an avatar once between them. */
function shared(store: PhotoStore, key: string, work: () => Promise<void>): Promise<void> {
  const underWay = storing.get(store) ?? new Map<string, Promise<void>>();
  storing.set(store, underWay);
  const done = underWay.get(key) ?? work().finally(() => underWay.delete(key));
  underWay.set(key, done);
  return done;
}

export const linkRoute: Route = {
  method: 'GET',
  path: '/v1/avatar/link',
  summary: 'Stores an avatar in the bucket, once, and gives a signed URL that expires',
  parameters: { ...avatarParameters, expires },
  // Strangers could otherwise fill the bucket.
  needsToken: true,
  answers: {
    200: "The url, its end as expiresAt, and the object's key, type and size in bytes; also under hashavatar's names",
  },
  gives: ['application/json'],
  isOn: ({ settings }) => !!settings.store?.link,
  async handle(call) {
    const store = call.service.settings.store as Required<PhotoStore>;
    const wanted = readParameters<{ expires?: number }>(call.query, { expires }).expires ?? HOUR;
    const { headers, make } = avatarPicture(call, call.query.get('id'));
    const type = headers['content-type'] as string;
    const extension = Object.entries(MEDIA_TYPES).find(([, known]) => known === type)?.[0];
    const key = `avatars/${JSON.parse(headers.etag)}.${extension}`;

    const bytes = await call.service.cache.get(headers.etag, make);
    await shared(store, key, async () => {
      if (await askStore((signal) => store.version(key, signal))) return;
      await askStore((signal) => store.put(key, bytes, type, signal));
    });
    // A signature counts from the start of its second.
    const signedAt = Math.floor(Date.now() / 1000);
    const seconds = await linkSeconds(store, wanted);
    const expiresAt = new Date((signedAt + seconds) * 1000).toISOString();
    const link = { url: await store.link(key, seconds), expiresAt, key, type, size: bytes.length };
    return jsonResponse(200, {
      ...link,
      ...hashavatarFields(link, seconds, JSON.parse(headers.etag)),
    });
  },
};
