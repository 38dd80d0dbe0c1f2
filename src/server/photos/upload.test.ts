import sharp from 'sharp';
import { expect, test } from 'vitest';
import { AS_OWNER, TOKEN } from '../../../e2e/support/service.js';
import { createApp } from '../index.js';
import { readRecord } from './record.js';

const red = (width = 32, height = 32) =>
  sharp({ create: { width, height, channels: 3, background: 'red' } });

async function upload(body, { query = '', headers = {}, fault = undefined } = {}) {
  let record = {};
  const put = async (_, bytes) => {
    if (fault) throw fault;
    record = readRecord(bytes);
  };
  const store = { put, version() {}, get() {}, delete() {} };
  const url = `http://localhost/v1/photos/${'ab'.repeat(16)}${query}`;
  const response = await createApp({ store, token: TOKEN, log() {} }).fetch(
    new Request(url, { method: 'PUT', body, headers: { ...AS_OWNER, ...headers } }),
  );
  return { status: response.status, text: await response.text(), ...record };
}

function formOf(fields) {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields))
    form.append(name, typeof value === 'string' ? value : new Blob([value]));
  return form;
}

test("a phone's 8160×6144 JPEG is kept", async () => {
  const { large } = await upload(await red(8160, 6144).jpeg({ optimiseCoding: false }).toBuffer());
  expect(await sharp(large).metadata()).toMatchObject({ width: 2048, height: 2048 });
});

test('an AVIF is kept, and a HEIC is refused', async () => {
  const avif = await red().avif({ effort: 0 }).toBuffer();
  const { dominant } = await sharp((await upload(avif)).large).stats();
  expect(dominant).toEqual({ r: 248, g: 8, b: 8 });
  const heic = Buffer.from(avif.toString('latin1').replaceAll('avif', 'heic'), 'latin1');
  expect((await upload(heic)).status).toBe(415);
});

test("a form's file is kept as if it were the body, with the stronger rating", async () => {
  const photo = await red().png().toBuffer();
  const plain = await upload(photo, { query: '?rating=r' });
  expect(plain.head.rating).toBe('r');
  expect(await upload(formOf({ note: 'a', photo, rating: 'R' }))).toEqual(plain);
  expect(await upload(formOf({ photo, rating: 'g' }), { query: '?rating=r' })).toEqual(plain);
});

test('a wrong form is refused with its cause', async () => {
  const photo = await red().png().toBuffer();
  for (const [body, status, cause, headers] of [
    [formOf({ photo: 'me.png' }), 400, 'one file'],
    [formOf({ photo, other: photo }), 400, 'one file'],
    [formOf({ photo, rating: 'mild' }), 400, 'rating must be'],
    [formOf({ photo }), 400, 'boundary', { 'content-type': 'multipart/form-data' }],
    [formOf({ photo: Buffer.alloc(10 * 2 ** 20 + 1) }), 413, '10 MB'],
  ]) {
    expect(await upload(body, { headers })).toEqual({
      status,
      text: expect.stringContaining(cause),
    });
  }
});

test('a full disk is named', async () => {
  const fault = Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
  const answer = await upload(await red().png().toBuffer(), { fault });
  expect(answer).toEqual({ status: 507, text: expect.stringContaining('disk is full') });
});
