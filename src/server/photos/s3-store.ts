import {
  type CredentialSource,
  checkCredentials,
  Keyring,
  type S3Credentials,
  secondsLeft,
} from './s3-credentials.js';
import { regionOf } from './s3-region.js';
import { askBucket, type BucketRequest, signerOf } from './s3-requests.js';
import type { PhotoStore } from './store.js';

interface Bucket {
  /** The bucket's address, with any prefix: `https://s3.eu-west-1.amazonaws.com/bucket/orbfield`. */
  url: string;
  /** Default: the one that the URL names, or else `'us-east-1'`. */
  region?: string;
}

export interface S3Options extends Bucket, S3Credentials {}

interface RenewingS3Options extends Bucket {
  /** Called again before its credentials end, and when the bucket refuses them. */
  credentials: CredentialSource;
}

/** For how long a bucket that was seen is taken to be there still. */
const BUCKET_TRUSTED_MS = 10_000;

function sourceOf(options: S3Options | RenewingS3Options): CredentialSource {
  const { credentials } = options as Partial<RenewingS3Options>;
  if (typeof credentials === 'function') return credentials;
  if (credentials !== undefined) throw new TypeError('orbfield: credentials must be a function');
  const fixed = checkCredentials(options as S3Options);
  return () => fixed;
}

/** Keeps photos in any S3-compatible bucket, and can sign links to it. */
export function s3Store(options: S3Options | RenewingS3Options): PhotoStore {
  const { url } = options;
  if (!/^https?:\/\/[^?#@]+$/.test(url) || !URL.canParse(url)) {
    throw new TypeError("orbfield: a bucket's url must be like https://host/bucket");
  }
  const region = options.region || regionOf(url);
  const keyring = new Keyring(sourceOf(options));
  const urlOf = (key: string): string => `${url.replace(/\/$/, '')}/${key}`;
  const ask = (key: string, request: BucketRequest): ReturnType<typeof askBucket> =>
    askBucket(keyring, region, urlOf(key), request);

  let bucketSeenAt = Number.NEGATIVE_INFINITY;

  return {
    async version(key, signal) {
      const headers = (await ask(key, { method: 'HEAD', signal }))?.headers;
      // HEAD's 404 has no body to say that the whole bucket is missing, so a GET makes sure.
      const isInDoubt = !headers && Date.now() - bucketSeenAt > BUCKET_TRUSTED_MS;
      if (isInDoubt) await ask(key, { method: 'GET', signal });
      if (headers || isInDoubt) bucketSeenAt = Date.now();
      return headers && `${headers.get('etag')} ${headers.get('last-modified')}`;
    },

    get: async (key, signal) => (await ask(key, { method: 'GET', signal }))?.bytes,

    async put(key, bytes, type, signal) {
      const body = bytes as Uint8Array<ArrayBuffer>;
      await ask(key, { method: 'PUT', body, headers: { 'content-type': type }, signal });
    },

    async delete(key, signal) {
      await ask(key, { method: 'DELETE', signal });
    },

    async link(key, seconds) {
      const signer = signerOf(await keyring.current(), region);
      const signed = await signer.sign(`${urlOf(key)}?X-Amz-Expires=${seconds}`, {
        aws: { signQuery: true },
      });
      return signed.url;
    },

    longestLink: async () => secondsLeft(await keyring.current()),
  };
}
