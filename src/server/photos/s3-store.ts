import { AwsClient } from 'aws4fetch';
import type { PhotoStore } from './store.js';

export interface S3Options {
  /** The bucket's address, with any prefix: `https://s3.eu-west-1.amazonaws.com/bucket/orbfield`. */
  url: string;
  accessKeyId: string;
  secretAccessKey: string;
  sessionToken?: string;
  /** Default `'us-east-1'`. */
  region?: string;
}

function checkOptions({ url, accessKeyId, secretAccessKey }: S3Options): void {
  if (!/^https?:\/\/[^?#@]+$/.test(url) || !URL.canParse(url)) {
    throw new TypeError("orbfield: a bucket's url must be like https://host/bucket");
  }
  if (!accessKeyId || !secretAccessKey) {
    throw new TypeError('orbfield: a bucket needs an accessKeyId and a secretAccessKey');
  }
}

/** Keeps photos in any S3-compatible bucket, and can sign links to it. */
export function s3Store(options: S3Options): PhotoStore {
  checkOptions(options);
  const { url, region = 'us-east-1', accessKeyId, secretAccessKey, sessionToken } = options;
  const client = new AwsClient({
    accessKeyId,
    secretAccessKey,
    sessionToken,
    region,
    service: 's3',
  });
  const urlOf = (key: string): string => `${url.replace(/\/$/, '')}/${key}`;

  /** `undefined` for a key that is not there. There are no retries: the client is waiting. */
  async function ask(key: string, request: RequestInit): Promise<Response | undefined> {
    const signed = await client.sign(urlOf(key), request);
    const response = await fetch(urlOf(key), {
      ...request,
      headers: signed.headers,
      redirect: 'error',
    });
    if (response.ok) return response;
    const code = /<Code>(\w+)/.exec(await response.text())?.[1] ?? '';
    if (response.status === 404 && request.method !== 'PUT' && code !== 'NoSuchBucket')
      return undefined;
    throw new Error(`The bucket answered ${request.method} with ${response.status} ${code}`);
  }

  let isBucketThere = false;

  return {
    async version(key, signal) {
      const headers = (await ask(key, { method: 'HEAD', signal }))?.headers;
      // HEAD's 404 has no body to say that the whole bucket is missing, so a GET makes sure, once.
      if (!headers && !isBucketThere)
        await (await ask(key, { method: 'GET', signal }))?.arrayBuffer();
      isBucketThere = true;
      return headers && `${headers.get('etag')} ${headers.get('last-modified')}`;
    },

    async get(key, signal) {
      const response = await ask(key, { method: 'GET', signal });
      return response && new Uint8Array(await response.arrayBuffer());
    },

    async put(key, bytes, type, signal) {
      const body = bytes as Uint8Array<ArrayBuffer>;
      await (
        await ask(key, { method: 'PUT', body, headers: { 'content-type': type }, signal })
      )?.text();
    },

    async delete(key, signal) {
      await (await ask(key, { method: 'DELETE', signal }))?.text();
    },

    async link(key, seconds) {
      const signed = await client.sign(`${urlOf(key)}?X-Amz-Expires=${seconds}`, {
        aws: { signQuery: true },
      });
      return signed.url;
    },
  };
}
