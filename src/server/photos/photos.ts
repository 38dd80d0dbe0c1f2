import type { ImageFormat } from '../../node/formats.js';
import type { ByteCache } from '../cache.js';
import { BRIEFLY } from '../headers.js';
import type { DrawLarge } from '../helper.js';
import { LIMITS } from '../limits.js';
import { createQueue } from '../queue.js';
import { unavailable } from '../refusal.js';
import { picture, type Resource, withHeaders } from '../resource.js';
import { type Edits, editPhoto, USUAL_SIZE } from './edit.js';
import {
  type Copies,
  RATINGS,
  type Rating,
  RECORD_TYPE,
  type RecordHead,
  readRecord,
  SMALL_SIDE,
  withoutLarge,
  writeRecord,
} from './record.js';
import { loadSharp } from './sharp.js';
import { askStore, type PhotoStore } from './store.js';
import { checkLength, normalise, readUpload } from './upload.js';
import { WriteOrder } from './write-order.js';

export interface Photo extends RecordHead {
  key: string;
  version: string;
}

/** A slow sender gets this long; Node's own limit is longer. */
const UPLOAD_MS = 60_000;

const justChanged = (): Error => unavailable('the photo has just changed; try again');

const isWithin = (rating: Rating, strongest: Rating): boolean =>
  RATINGS.indexOf(rating) <= RATINGS.indexOf(strongest);

const keyOf = (hash: string): string => `photos/${hash}`;

/**
 * The photos of one store. Every request asks the store for a version, and all that is cached goes
 * by that, so any number of processes can share a store and see each other's uploads at once.
 */
export class Photos {
  readonly #store: PhotoStore;
  readonly #cache: ByteCache;
  readonly #drawLarge: DrawLarge;
  readonly #order = new WriteOrder();
  readonly #sharp = loadSharp();

  // Each bounds the memory of one step.
  readonly #lookups = createQueue({
    atOnce: 64,
    maxWaiting: 1024,
    deadlineMs: LIMITS.storeMs + 500,
  });
  readonly #downloads = createQueue({
    atOnce: 8,
    maxWaiting: 256,
    deadlineMs: LIMITS.storeMs + 500,
  });
  readonly #edits = createQueue({
    atOnce: LIMITS.atOnce,
    maxWaiting: 256,
    deadlineMs: LIMITS.renderMs,
  });
  readonly #uploads = createQueue({ atOnce: 4, maxWaiting: 64, deadlineMs: UPLOAD_MS });
  readonly #decodes = createQueue({ atOnce: 1, maxWaiting: 4, deadlineMs: UPLOAD_MS });

  constructor(store: PhotoStore, cache: ByteCache, drawLarge: DrawLarge) {
    this.#drawLarge = drawLarge;
    this.#store = store;
    this.#cache = cache;
  }

  /** The whole record, or its start alone, of which the cache can hold a crowd. */
  async #record(
    key: string,
    version: string,
    copy: keyof Copies,
  ): Promise<ReturnType<typeof readRecord>> {
    const bytes = await this.#cache.get(`${copy} ${key} ${version}`, async () => {
      const record = await this.#downloads(() =>
        askStore((signal) => this.#store.get(key, signal)),
      );
      if (!record) throw justChanged();
      return copy === 'small' ? withoutLarge(record) : record;
    });
    return readRecord(bytes);
  }

  /** The photo, if there is one and its rating is no stronger. */
  async find(hash: string, strongest: Rating): Promise<Photo | undefined> {
    const key = keyOf(hash);
    const version = await this.#lookups(() =>
      askStore((signal) => this.#store.version(key, signal)),
    );
    if (version === undefined) return undefined;
    const { head } = await this.#record(key, version, 'small');
    return isWithin(head.rating, strongest) ? { ...head, key, version } : undefined;
  }

  /** @param format Default: JPEG, or PNG for a picture with transparency. */
  picture(photo: Photo, edits: Edits, format?: ImageFormat): Resource {
    const chosen = format ?? (photo.hasAlpha || edits.radius ? 'png' : 'jpeg');
    const { size = USUAL_SIZE, rotate = 0 } = edits;
    const copy = size <= SMALL_SIDE && rotate % 90 === 0 ? 'small' : 'large';
    const webpOf = async (): Promise<Uint8Array> => {
      const record = await this.#record(photo.key, photo.version, copy);
      // A newer upload may have a stronger rating, and must not go out under this one's tag.
      if (record.head.sha256 !== photo.sha256) throw justChanged();
      return record[copy];
    };
    const isLarge = size ** 2 > LIMITS.usualAvatarPixels;
    const make = async (): Promise<Uint8Array> =>
      isLarge
        ? this.#drawLarge({ kind: 'photo', webp: await webpOf(), edits, format: chosen })
        : this.#edits(async () => editPhoto(this.#sharp, await webpOf(), edits, chosen));
    const resource = picture(['photo', photo.sha256, edits], chosen, make);
    return withHeaders(resource, { 'cache-control': BRIEFLY });
  }

  put(hash: string, rating: Rating, request: Request): Promise<void> {
    checkLength(request);
    const key = keyOf(hash);
    return this.#order.change(key, (commit) =>
      this.#uploads(async (late) => {
        const { bytes, rating: inForm = rating } = await readUpload(request);
        const { hasAlpha, ...copies } = await this.#decodes(() => normalise(this.#sharp, bytes));
        // An upload that was answered with a 503 must not land later.
        late.throwIfAborted();
        const record = writeRecord(copies, isWithin(inForm, rating) ? rating : inForm, hasAlpha);
        await askStore((signal) => commit(() => this.#store.put(key, record, RECORD_TYPE, signal)));
      }),
    );
  }

  delete(hash: string): Promise<void> {
    const key = keyOf(hash);
    return this.#order.change(key, (commit) =>
      askStore((signal) => commit(() => this.#store.delete(key, signal))),
    );
  }
}
