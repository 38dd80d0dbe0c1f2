import { LIMITS } from '../limits.js';

export interface S3Credentials {
  accessKeyId: string;
  secretAccessKey: string;
  sessionToken?: string;
  /** When temporary credentials end. No link is promised beyond it. */
  expiration?: Date;
}

export type CredentialSource = () => S3Credentials | Promise<S3Credentials>;

const MINUTE_MS = 60_000;
const RENEW_AHEAD_MS = 5 * MINUTE_MS;

/** A source that has nothing newer is left alone for this long. */
const PAUSE_MS = 10_000;

/** Half of a request's time, which leaves the rest for trying the old credentials. */
const SOURCE_MS = LIMITS.storeMs / 2;

/** The usual length of a role's session. */
const UNKNOWN_END_SECONDS = 3600;

export function checkCredentials(given: S3Credentials): S3Credentials {
  if (!given?.accessKeyId || !given.secretAccessKey) {
    throw new TypeError('orbfield: a bucket needs an accessKeyId and a secretAccessKey');
  }
  const { accessKeyId, secretAccessKey, sessionToken, expiration } = given;
  if (expiration !== undefined && !(expiration instanceof Date && expiration.getTime() >= 0)) {
    throw new TypeError("orbfield: the credentials' expiration must be a valid Date");
  }
  return { accessKeyId, secretAccessKey, sessionToken, expiration };
}

/** For how many whole seconds a signature that is made now will hold. */
export function secondsLeft({ sessionToken, expiration }: S3Credentials): number {
  if (expiration) return Math.floor((expiration.getTime() - Date.now()) / 1000);
  return sessionToken ? UNKNOWN_END_SECONDS : Number.POSITIVE_INFINITY;
}

function inTime(source: CredentialSource): Promise<S3Credentials> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(reject, SOURCE_MS, new Error('The credentials did not come in time'));
    Promise.resolve()
      .then(source)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}

/** Keeps a source's credentials, and asks it again before they end. */
export class Keyring {
  readonly #source: CredentialSource;
  #held?: S3Credentials;
  #renewAt = 0;
  #refusedAt = Number.NEGATIVE_INFINITY;
  #renewing?: Promise<S3Credentials>;

  constructor(source: CredentialSource) {
    this.#source = source;
  }

  #usable(): S3Credentials | undefined {
    return this.#held && secondsLeft(this.#held) > 0 ? this.#held : undefined;
  }

  async #renew(): Promise<S3Credentials> {
    try {
      this.#held = checkCredentials(await inTime(this.#source));
    } catch (error) {
      if (!this.#usable()) throw error;
    }
    const usable = this.#usable();
    if (!usable) {
      throw new Error(`The bucket's credentials ended at ${this.#held?.expiration?.toISOString()}`);
    }
    const { expiration } = usable;
    const due = expiration ? expiration.getTime() - RENEW_AHEAD_MS : Date.now() + MINUTE_MS;
    this.#renewAt = Math.max(due, Date.now() + PAUSE_MS);
    return usable;
  }

  async current(): Promise<S3Credentials> {
    const usable = this.#usable();
    if (usable && Date.now() < this.#renewAt) return usable;
    this.#renewing ??= this.#renew().finally(() => {
      this.#renewing = undefined;
    });
    return this.#renewing;
  }

  /** After the bucket has refused these: whether there are others to try. */
  async replace(refused: S3Credentials): Promise<boolean> {
    if (Date.now() >= this.#refusedAt + PAUSE_MS) {
      this.#refusedAt = Date.now();
      this.#renewAt = 0;
    }
    return JSON.stringify(await this.current()) !== JSON.stringify(refused);
  }
}
