import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readCredentials } from './credentials-file.js';

const folder = mkdtempSync(join(tmpdir(), 'orbfield-credentials-'));
afterAll(() => rmSync(folder, { recursive: true }));

function read(content, profile) {
  writeFileSync(join(folder, 'file'), content);
  return readCredentials(join(folder, 'file'), profile);
}

const END = '2030-01-31T12:00:00+00:00';
const PROFILES = `[default]
aws_access_key_id = other
[site] # renewed hourly
aws_access_key_id=id
; aws_access_key_id = old
aws_secret_access_key = hush/+
aws_session_token = token==
x_security_token_expires = ${END}
`;
const json = {
  AccessKeyId: 'id',
  SecretAccessKey: 'hush/+',
  SessionToken: 'token==',
  Expiration: END,
};

test.each([
  PROFILES,
  Buffer.from(`\ufeff${PROFILES.replaceAll('\n', '\r\n')}`, 'utf16le'),
  JSON.stringify({ Version: 1, ...json }),
  JSON.stringify({ Credentials: json }),
])('each form of the file gives the same credentials: %#', async (content) => {
  expect(await read(content, 'site')).toEqual({
    accessKeyId: 'id',
    secretAccessKey: 'hush/+',
    sessionToken: 'token==',
    expiration: new Date(END),
  });
});

test.each([
  [PROFILES, 'under [default]'],
  ['{"SecretAccessKey": hush', /not valid JSON$/],
  [JSON.stringify({ ...json, Expiration: '2030-01-31T12:00:00' }), 'must be a time like'],
])('a wrong file is refused with its cause: %#', async (content, cause) => {
  await expect(read(content)).rejects.toThrow(cause);
});
