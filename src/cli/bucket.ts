import type { PhotoStore } from '../server/index.js';
import { readCredentials, readExpiration } from './credentials-file.js';

type ReadVariable = (name: string) => string | undefined;

/** The bucket at a URL, with the credentials that the variables give or point to. */
export async function bucketAt(url: string, variable: ReadVariable): Promise<PhotoStore> {
  const { s3Store } = await import('../server/index.js');
  const bucket = { url, region: variable('AWS_REGION') };
  const accessKeyId = variable('AWS_ACCESS_KEY_ID');
  const secretAccessKey = variable('AWS_SECRET_ACCESS_KEY');
  if (accessKeyId && secretAccessKey) {
    const sessionToken = variable('AWS_SESSION_TOKEN');
    const end = 'AWS_CREDENTIAL_EXPIRATION';
    const expiration = readExpiration(end, variable(end));
    return s3Store({ ...bucket, accessKeyId, secretAccessKey, sessionToken, expiration });
  }

  const file = variable('AWS_SHARED_CREDENTIALS_FILE');
  if (!file) {
    throw new Error(
      'a bucket needs AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or AWS_SHARED_CREDENTIALS_FILE',
    );
  }
  const credentials = (): ReturnType<typeof readCredentials> =>
    readCredentials(file, variable('AWS_PROFILE'));
  // So that a wrong file stops the start.
  await credentials();
  return s3Store({ ...bucket, credentials });
}
