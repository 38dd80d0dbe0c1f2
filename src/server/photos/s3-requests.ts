import { setTimeout as sleep } from 'node:timers/promises';
import { AwsClient } from 'aws4fetch';
import type { Keyring, S3Credentials } from './s3-credentials.js';

/** The longest wait before each further try. Together they leave most of a request's time. */
const RETRY_WAITS_MS = [100, 300, 900];

const PASSING_STATUSES = [429, 500, 502, 503, 504];
const DROPPED_CONNECTION = ['ECONNRESET', 'EPIPE', 'UND_ERR_SOCKET'];

/** S3 answers an expired token with 400. */
const REFUSING_STATUSES = [400, 401, 403];

class BucketError extends Error {
  readonly status: number;
  readonly code: string;

  constructor(method: string, { status, headers }: Response, body: string) {
    const code = /<Code>([\w.]{1,64})/.exec(body)?.[1] ?? '';
    const region = headers.get('x-amz-bucket-region') ?? /<Region>([\w-]{1,64})</.exec(body)?.[1];
    const hint = region ? ` (its region is ${region})` : '';
    super(`The bucket answered ${method} with ${status} ${code}${hint}`);
    this.status = status;
    this.code = code;
  }
}

function mayPass(error: unknown): boolean {
  if (error instanceof BucketError) return PASSING_STATUSES.includes(error.status);
  const { cause } = error as { cause?: NodeJS.ErrnoException };
  return DROPPED_CONNECTION.includes(cause?.code ?? '');
}

export function signerOf(credentials: S3Credentials, region: string): AwsClient {
  return new AwsClient({ ...credentials, region, service: 's3' });
}

export interface BucketRequest extends RequestInit {
  method: 'HEAD' | 'GET' | 'PUT' | 'DELETE';
}

/** `undefined` for a key that is not there. */
type Answer = { headers: Headers; bytes: Uint8Array } | undefined;

async function askOnce(signer: AwsClient, url: string, request: BucketRequest): Promise<Answer> {
  const { headers } = await signer.sign(url, request);
  // A redirect is not followed: it names the wrong region, and its body says so.
  const response = await fetch(url, { ...request, headers, redirect: 'manual' });
  if (response.ok)
    return { headers: response.headers, bytes: new Uint8Array(await response.arrayBuffer()) };
  const error = new BucketError(request.method, response, await response.text());
  if (error.status === 404 && request.method !== 'PUT' && error.code !== 'NoSuchBucket')
    return undefined;
  throw error;
}

/** Signs and sends a request, and tries again after a failure that may pass. */
export async function askBucket(
  keyring: Keyring,
  region: string,
  url: string,
  first: BucketRequest,
): Promise<Answer> {
  const waits = [...RETRY_WAITS_MS];
  let request = first;
  for (;;) {
    const credentials = await keyring.current();
    try {
      return await askOnce(signerOf(credentials, region), url, request);
    } catch (error) {
      const wait = waits.shift();
      if (wait === undefined || request.signal?.aborted) throw error;
      const status = error instanceof BucketError ? error.status : undefined;
      const isRenewed =
        REFUSING_STATUSES.includes(status ?? 0) && (await keyring.replace(credentials));
      // The answer to HEAD has no body, and so no error code.
      const lacksCode = request.method === 'HEAD' && status !== undefined;
      if (lacksCode) request = { ...request, method: 'GET' };
      // Spread out, so that a page of avatars does not come back all at once.
      if (mayPass(error)) await sleep((wait * (1 + Math.random())) / 2);
      else if (!isRenewed && !lacksCode) throw error;
    }
  }
}
