import { MEGABYTE } from '../core/units.js';
import { readUpTo, reasonOf } from '../node/read-file.js';
import type { S3Credentials } from '../server/index.js';
import { decodeText, withoutFence } from './table/decode.js';

type Fields = Record<string, unknown>;

/** `aws_session_token` in a profile is `SessionToken` in JSON. */
const plainName = (name: string): string => name.toLowerCase().replace(/^(x_|aws_)|_/g, '');

function profileIn(text: string, profile: string): Fields {
  let section: string | undefined;
  const fields: Fields = {};
  for (const line of text.split('\n')) {
    section = /^\s*\[\s*(?:profile\s+)?(.*?)\s*\]/.exec(line)?.[1] ?? section;
    const [, name, value] = /^\s*(\w+)\s*=\s*["']?([^\s"']*)/.exec(line) ?? [];
    if (name && section === profile) fields[name] = value;
  }
  return fields;
}

function fieldsInJson(text: string): Fields {
  try {
    const json = JSON.parse(text);
    return json.Credentials ?? json;
  } catch {
    // The parser's own message would quote the secrets.
    throw new Error('it is not valid JSON');
  }
}

/** @throws Error for a time without a zone, which could be hours off. */
export function readExpiration(name: string, text?: string): Date | undefined {
  if (!text) return undefined;
  const date = new Date(text);
  if (/^\d{4}-.*:.*(Z|[+-]\d\d:?\d\d)$/i.test(text) && !Number.isNaN(date.getTime())) return date;
  throw new Error(`${name} must be a time like 2030-01-31T12:00:00Z`);
}

function credentialsIn(text: string, profile: string): S3Credentials {
  const isJson = text.trimStart().startsWith('{');
  const fields = Object.entries(isJson ? fieldsInJson(text) : profileIn(text, profile));
  const field = (...names: string[]): string | undefined =>
    fields
      .find(([name, value]) => value && names.includes(plainName(name)))?.[1]
      ?.toString()
      .trim();
  const [accessKeyId, secretAccessKey] = [field('accesskeyid'), field('secretaccesskey')];
  if (!accessKeyId || !secretAccessKey) {
    throw new Error(
      isJson
        ? 'it needs AccessKeyId and SecretAccessKey'
        : `it needs aws_access_key_id and aws_secret_access_key under [${profile}]`,
    );
  }
  // The tools that write profiles each have their own name for the end.
  const end = field('expiration', 'sessionexpiration', 'securitytokenexpires');
  return {
    accessKeyId,
    secretAccessKey,
    sessionToken: field('sessiontoken', 'token'),
    expiration: readExpiration('its expiration', end),
  };
}

/** Reads a file of AWS profiles, or the JSON that a `credential_process` or STS prints. */
export async function readCredentials(path: string, profile = 'default'): Promise<S3Credentials> {
  try {
    const { text } = decodeText(await readUpTo(path, MEGABYTE));
    return credentialsIn(withoutFence(text), profile);
  } catch (error) {
    throw new Error(`cannot use AWS_SHARED_CREDENTIALS_FILE: ${reasonOf(error)}`);
  }
}
