// These run the build, which `npm test` makes first.
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import S3rver from '@20minutes/s3rver';
import sharp from 'sharp';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { AS_OWNER, bytesOf, startService, TOKEN } from '../../../e2e/support/service.js';
import { createAvatar } from '../../avatar/index.js';
import { createApp } from '../index.js';

const HASH = 'ab'.repeat(16);
const PHOTO = `/v1/photos/${HASH}`;

const root = mkdtempSync(join(tmpdir(), 'orbfield-photos-'));
const started = [];
afterAll(async () => {
  await Promise.all(started.map((service) => service.stop()));
  rmSync(root, { recursive: true });
});

async function start(variables) {
  started.push(
    await startService({ ORBFIELD_TOKEN: TOKEN, ORBFIELD_RATE_LIMIT: '0', ...variables }),
  );
  return started.at(-1);
}

const solid = (background, width = 64, height = 64) =>
  sharp({ create: { width, height, channels: 3, background } });
/** Red on the left, blue on the right. */
const halves = async () =>
  solid('red', 200, 200).composite([
    { input: await solid('blue', 100, 200).png().toBuffer(), left: 100, top: 0 },
  ]);
const put = async (service, image, path = PHOTO) => {
  const body = Buffer.isBuffer(image) ? image : await image.toBuffer();
  return (await service.fetch(path, { method: 'PUT', headers: AS_OWNER, body })).status;
};

const NAMES = { '2,0,0': 'red', '0,0,2': 'blue', '0,2,0': 'lime', '2,2,2': 'white' };

/** The colour at each point, given as shares of the side. */
async function colorsAt(response, ...points) {
  const { data, info } = await sharp(await bytesOf(response))
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  return points.map(([x, y]) => {
    const start = (Math.floor(y * info.height) * info.width + Math.floor(x * info.width)) * 4;
    const rgb = [...data.subarray(start, start + 3)];
    return data[start + 3] === 0
      ? 'clear'
      : (NAMES[rgb.map((byte) => Math.round(byte / 127.5)).join()] ?? rgb);
  });
}
const colorOf = async (service, path = `/avatar/${HASH}`) =>
  (await colorsAt(service.fetch(path), [0.5, 0.5]))[0];
const statusOf = async (service, path, init) => (await service.fetch(path, init)).status;

describe('in a folder', () => {
  const variables = { ORBFIELD_PHOTOS: join(root, 'folder') };
  let service = {};
  beforeAll(async () => {
    service = await start(variables);
  });

  test('only the token writes', async () => {
    const body = await solid('red').png().toBuffer();
    for (const authorization of ['', 'Bearer', `Bearer ${TOKEN}x`, `Basic ${TOKEN}`]) {
      for (const method of ['PUT', 'DELETE']) {
        expect(await statusOf(service, PHOTO, { method, body, headers: { authorization } })).toBe(
          401,
        );
      }
    }
    expect(await statusOf(service, PHOTO)).toBe(404);
    expect(await put(service, body, '/v1/photos/..%2Fup')).toBe(400);
  });

  test.each(['jpeg', 'png', 'webp', 'gif'])(
    'a %s is served at once, for 300 s, until it is deleted',
    async (format) => {
      const fallback = await service.fetch(`/avatar/${HASH}`);
      expect(
        await put(service, solid('lime').toFormat(format), `/v1/photos/${HASH.toUpperCase()}`),
      ).toBe(204);
      const photo = await service.fetch(`/avatar/${HASH}?s=40`, {
        headers: { 'if-none-match': fallback.headers.get('etag') },
      });
      expect(photo.headers.get('cache-control')).toBe('public, max-age=300');
      expect(
        await statusOf(service, `/avatar/${HASH}?s=40`, {
          headers: { 'if-none-match': photo.headers.get('etag') },
        }),
      ).toBe(304);
      expect(await sharp(await bytesOf(photo)).metadata()).toMatchObject({
        width: 40,
        height: 40,
        format: 'jpeg',
      });
      expect(await colorOf(service)).toBe('lime');
      expect(await statusOf(service, `/avatar/${HASH}?f=y&d=404`)).toBe(404);
      expect(await statusOf(service, PHOTO, { method: 'DELETE', headers: AS_OWNER })).toBe(204);
      expect(await bytesOf(service.fetch(`/avatar/${HASH}`))).toEqual(await bytesOf(fallback));
    },
  );

  test('a rating keeps a photo from those who did not ask for it', async () => {
    await put(service, solid('red').png(), `${PHOTO}?rating=r`);
    const statuses = await Promise.all(
      ['', 'pg', 'junk', 'R', 'x'].map((r) => statusOf(service, `/avatar/${HASH}?d=404&r=${r}`)),
    );
    expect(statuses).toEqual([404, 404, 404, 200, 200]);
    expect([await statusOf(service, PHOTO), await statusOf(service, `${PHOTO}?rating=r`)]).toEqual([
      404, 200,
    ]);
  });

  test('EXIF orientation is applied, and no metadata is kept', async () => {
    const exif = { IFD0: { Copyright: 'where-I-live' } };
    const upright = sharp(await (await halves()).png().toBuffer());
    await put(service, upright.withMetadata({ orientation: 6 }).withExifMerge(exif).jpeg());
    expect(await colorsAt(service.fetch(PHOTO), [0.25, 0.2], [0.25, 0.8])).toEqual(['red', 'blue']);
    expect(readFileSync(join(root, 'folder/photos', HASH)).includes('where-I-live')).toBe(false);
    expect((await sharp(await bytesOf(service.fetch(PHOTO))).metadata()).exif).toBeUndefined();
  });

  test('anything else is refused, by its content, and the old photo stays', async () => {
    await put(service, solid('blue').png());
    const noisy = await sharp({
      create: { width: 400, height: 400, channels: 3, noise: { type: 'gaussian' } },
    })
      .jpeg()
      .toBuffer();
    for (const [body, status] of [
      [Buffer.alloc(0), 415],
      [Buffer.from(createAvatar('a')), 415],
      [await solid('red').tiff().toBuffer(), 415],
      [noisy.subarray(0, noisy.length / 2), 422],
      [Buffer.from('GIF89a, or so it says'), 422],
      [Buffer.concat([noisy, Buffer.alloc(10 * 2 ** 20)]), 413],
      [await solid('red', 8200, 8200).png({ compressionLevel: 1 }).toBuffer(), 413],
    ]) {
      expect(await put(service, body)).toBe(status);
    }
    expect(await colorOf(service)).toBe('blue');
  });

  test('it is turned, rounded, bordered and given effects', async () => {
    await put(service, (await halves()).png());
    const look = (query, ...points) => colorsAt(service.fetch(`${PHOTO}?${query}`), ...points);
    expect(await look('rotate=90', [0.5, 0.2], [0.5, 0.8])).toEqual(['red', 'blue']);
    expect(await look('rotate=-90&size=1024', [0.5, 0.2], [0.5, 0.8])).toEqual(['blue', 'red']);
    expect(await look('rotate=45&format=png', [0, 0], [0.999, 0.999])).toEqual(['red', 'blue']);
    const framed = 'size=100&radius=50&border-color=lime&border-width=5';
    expect(await look(framed, [0, 0], [0.02, 0.5], [0.08, 0.5])).toEqual(['clear', 'lime', 'red']);
    expect(await look(`${framed}&effect=grayscale&format=jpeg&quality=1`, [0, 0])).toEqual([
      'white',
    ]);
    expect(await look(`${framed}&effect=grayscale`, [0.02, 0.5])).toEqual(['lime']);

    const [gray] = await look('effect=grayscale&format=png', [0.2, 0.5]);
    expect(new Set(gray).size).toBe(1);
    const [[red, green]] = await look('effect=duotone&hue=120', [0.2, 0.5]);
    expect(green).toBeGreaterThan(red + 40);

    const sizes = await Promise.all(
      [0.1, 1].map(
        async (quality) => (await bytesOf(service.fetch(`${PHOTO}?quality=${quality}`))).length,
      ),
    );
    expect(sizes[0]).toBeLessThan(sizes[1]);
    for (const query of [
      'size=1&effect=cartoon&rotate=7&radius=9',
      'size=3&effect=duotone&rotate=-200.5&border-color=0008',
    ]) {
      expect(await statusOf(service, `${PHOTO}?${query}`), query).toBe(200);
    }
  });

  test('a cartoon flattens shades and inks an edge', async () => {
    const ramp = Buffer.from(
      Array.from({ length: 256 * 256 }, (_, pixel) =>
        pixel % 256 < 128 ? 255 : 140 + ((pixel >> 8) >> 4),
      ),
    );
    await put(service, sharp(ramp, { raw: { width: 256, height: 256, channels: 1 } }).png());
    const points = [
      [0.9, 0.3],
      [0.9, 0.9],
      [0.507, 0.5],
    ];
    const [upper, lower, edge] = await colorsAt(
      service.fetch(`${PHOTO}?effect=cartoon&format=png`),
      ...points,
    );
    expect(Math.abs(upper[0] - lower[0])).toBeLessThan(4);
    expect(edge[0]).toBeLessThan(upper[0] - 60);
  });

  test('an acknowledged upload survives kill -9, and a broken one leaves it whole', async () => {
    const victim = await start(variables);
    expect(await put(victim, solid('lime').png())).toBe(204);
    const red = await solid('red').png().toBuffer();
    const socket = connect(Number(new URL(victim.url).port), '127.0.0.1').on('error', () => {});
    socket.write(
      `PUT ${PHOTO} HTTP/1.1\r\nHost: a\r\nAuthorization: Bearer ${TOKEN}\r\nContent-Length: ${red.length + 1}\r\n\r\n`,
    );
    // All of a valid picture, and yet not all that was promised.
    socket.end(red);
    await once(socket.resume(), 'close');
    expect(await colorOf(victim)).toBe('lime');
    await victim.stop();
    expect(await colorOf(await start(variables))).toBe('lime');
  });

  test('a slow upload does not undo a later deletion', async () => {
    const red = await solid('red').png().toBuffer();
    const socket = connect(Number(new URL(service.url).port), '127.0.0.1');
    const head = `Authorization: Bearer ${TOKEN}\r\nContent-Length: ${red.length}\r\nExpect: 100-continue`;
    socket.write(`PUT ${PHOTO} HTTP/1.1\r\nHost: a\r\n${head}\r\n\r\n`);
    await once(socket, 'data');
    expect(await statusOf(service, PHOTO, { method: 'DELETE', headers: AS_OWNER })).toBe(204);
    socket.write(red);
    expect(`${await once(socket, 'data')}`).toContain('HTTP/1.1 204');
    socket.destroy();
    expect(await statusOf(service, PHOTO)).toBe(404);
  });

  test('an oversized upload of unknown length leaves its connection usable', async () => {
    const body = new Blob([Buffer.alloc(12e6)]).stream();
    expect(
      await statusOf(service, PHOTO, { method: 'PUT', headers: AS_OWNER, body, duplex: 'half' }),
    ).toBe(413);
    expect(await put(service, solid('red').png())).toBe(204);
    for (let again = 0; again < 3; again++) expect(await colorOf(service)).toBe('red');
  });

  test('kill -9 amid uploads leaves one of them whole', async () => {
    for (const acknowledged of [3, 8, 13]) {
      const victim = await start(variables);
      const uploads = Array.from({ length: 30 }, (_, index) =>
        put(victim, solid(index % 2 ? 'red' : 'blue', 300, 300).png()).catch(() => {}),
      );
      await uploads[acknowledged];
      await victim.stop();
      await Promise.all(uploads);
      expect(['red', 'blue']).toContain(await colorOf(service));
    }
  });

  // A store from the first release. It has to open in every later one.
  test('format 1 is read', async () => {
    const [small, large] = await Promise.all(
      ['red', 'blue'].map((color) => solid(color).webp().toBuffer()),
    );
    const head = `{"format":1,"rating":"pg","hasAlpha":false,"smallBytes":${small.length},"sha256":"00"}\n`;
    mkdirSync(join(root, 'folder/photos'), { recursive: true });
    writeFileSync(
      join(root, 'folder/photos', 'cd'.repeat(32)),
      Buffer.concat([Buffer.from(head), small, large]),
    );
    expect(await colorOf(service, `/avatar/${'cd'.repeat(32)}?r=pg`)).toBe('red');
    expect(await colorOf(service, `/avatar/${'cd'.repeat(32)}?r=pg&s=257`)).toBe('blue');
  });

  test('a damaged record is logged without its hash, and is generic to the client', async () => {
    writeFileSync(join(root, 'folder/photos', 'ef'.repeat(16)), 'junk\n');
    const response = await service.fetch(`/avatar/${'ef'.repeat(16)}`);
    expect([response.status, await response.json()]).toEqual([
      500,
      { error: 'something went wrong here' },
    ]);
    await expect
      .poll(() => service.log)
      .toContain('GET /avatar/{hash} Error: A stored photo is damaged');
    expect(service.log).not.toContain('efefef');
  });
});

describe('in a bucket', () => {
  const directory = join(root, 'bucket');
  const bucket = new S3rver({
    address: '127.0.0.1',
    port: 0,
    silent: true,
    directory,
    vhostBuckets: false,
    configureBuckets: [{ name: 'faces' }],
  });
  const variables = { AWS_ACCESS_KEY_ID: 'S3RVER', AWS_SECRET_ACCESS_KEY: 'S3RVER' };
  let [one, other] = [{}, {}];
  beforeAll(async () => {
    variables.ORBFIELD_PHOTOS = `http://127.0.0.1:${(await bucket.run()).port}/faces/site`;
    [one, other] = await Promise.all([start(variables), start(variables)]);
  });
  afterAll(() => {
    bucket.httpServer?.closeAllConnections();
    return bucket.close();
  });

  test("two processes see each other's changes at once", async () => {
    for (const [writer, reader, color] of [
      [one, other, 'red'],
      [other, one, 'blue'],
      [one, other, 'lime'],
    ]) {
      expect(await put(writer, solid(color).png())).toBe(204);
      expect([await colorOf(reader), await colorOf(writer)]).toEqual([color, color]);
    }
    await one.fetch(PHOTO, { method: 'DELETE', headers: AS_OWNER });
    expect(await statusOf(other, PHOTO)).toBe(404);
  });

  test('a wrong secret is a 503, and is logged', async () => {
    const wrong = await start({ ...variables, AWS_SECRET_ACCESS_KEY: 'wrong' });
    expect(await put(wrong, solid('red').png())).toBe(503);
    await expect.poll(() => wrong.log).toContain('403 SignatureDoesNotMatch');
  });

  test('so is a bucket that does not exist', async () => {
    const lost = await start({
      ...variables,
      ORBFIELD_PHOTOS: variables.ORBFIELD_PHOTOS.replace('faces', 'typo'),
    });
    expect(await statusOf(lost, PHOTO)).toBe(503);
    await expect.poll(() => lost.log).toContain('NoSuchBucket');
  });

  test('a link is stored once, is signed, and expires', async () => {
    const puts = [];
    bucket.on('event', (event) => puts.push(event.Records[0].s3.object.key));
    const linkFrom = async (service, more = '') =>
      (
        await service.fetch(`/v1/avatar/link?id=ada@example.com&format=svg${more}`, {
          headers: AS_OWNER,
        })
      ).json();
    const [{ url }] = await Promise.all([linkFrom(one), linkFrom(one), linkFrom(one)]);
    const brief = await linkFrom(other, '&expires=1');
    expect(puts).toEqual([expect.stringMatching(/^site\/avatars\/[\w-]+\.svg$/)]);
    expect(readdirSync(join(directory, 'faces/site/avatars')).join()).not.toContain('example');

    const response = await fetch(url);
    expect([response.headers.get('content-type'), await response.text()]).toEqual([
      'image/svg+xml',
      createAvatar('ada@example.com'),
    ]);
    expect((await fetch(url.replace('Expires=3600', 'Expires=9999'))).status).toBe(403);
    await expect.poll(async () => (await fetch(brief.url)).status, { interval: 300 }).toBe(403);
    expect(await statusOf(one, '/v1/avatar/link?id=a')).toBe(401);
  });

  test('when it is silent or gone, photos answer 503 and generated pictures go on', async () => {
    const sockets = [];
    const silent = createServer((socket) => sockets.push(socket));
    await once(silent.listen(0, '127.0.0.1'), 'listening');
    const service = await start({
      ...variables,
      ORBFIELD_PHOTOS: `http://127.0.0.1:${silent.address().port}/faces`,
    });
    async function expectOutage() {
      const photos = [
        statusOf(service, PHOTO),
        statusOf(service, `/avatar/${HASH}?d=404`),
        statusOf(service, `/avatar/${HASH}`),
        put(service, solid('red').png()),
      ];
      for (const path of ['/v1/avatar?id=a', `/avatar/${HASH}?f=y`, '/healthz'])
        expect(await statusOf(service, path)).toBe(200);
      expect(await Promise.all(photos)).toEqual([503, 503, 200, 503]);
    }
    await expectOutage();
    silent.close();
    for (const socket of sockets) socket.destroy();
    await expectOutage();
    expect(service.log).not.toContain(HASH);
  });
});

test('a store that never answers is given up on within 5 s, by the clock', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const never = () => new Promise(() => {});
  const app = createApp({
    store: { version: never, get: never, put: never, delete: never },
    log() {},
  });
  const statuses = [];
  for (let count = 0; count < 200; count++) {
    app.fetch(new Request(`http://localhost${PHOTO}`)).then(({ status }) => statuses.push(status));
  }
  await vi.advanceTimersByTimeAsync(4999);
  expect(statuses).toEqual(Array(200).fill(503));
});
