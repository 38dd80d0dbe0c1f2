// These run the build, which `npm test` makes first.
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { COMMAND, orbfield } from '../../e2e/support/command.js';
import { bytesOf, startService } from '../../e2e/support/service.js';

async function start(...given) {
  const service = await startService(...given);
  onTestFinished(() => service.stop());
  return service;
}

async function openSocket(service) {
  const socket = connect(Number(new URL(service.url).port), '127.0.0.1');
  await once(socket, 'connect');
  return socket;
}

test('with no settings it serves the site and the API on the loopback, and keeps nothing', async () => {
  const cwd = mkdtempSync(join(tmpdir(), 'orbfield-serve-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const service = await start({}, { cwd });
  expect(service.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  expect(await (await service.fetch('/')).text()).toContain('Randomise Colors');
  expect((await service.fetch('/studio?seed=a')).headers.get('location')).toBe('studio/?seed=a');
  expect((await service.fetch(`/avatar/${'0'.repeat(32)}`)).status).toBe(200);
  expect((await service.fetch(`/v1/photos/${'0'.repeat(32)}`, { method: 'PUT' })).status).toBe(404);
  expect(readdirSync(cwd)).toEqual([]);
});

test('every response has the security headers, and no file outside the site is served', async () => {
  const service = await start();
  const asked = (line, more = '') =>
    `${line} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n${more}\r\n`;
  for (const [request, status] of [
    [asked('GET /'), 200],
    [asked('GET /healthz'), 200],
    [asked('GET /avatar/orb/a/svg'), 200],
    [asked('GET /v1/avatar?id=a', 'If-None-Match: *\r\n'), 304],
    [asked('GET /v1/avatar'), 400],
    [asked('POST /v1/avatar'), 405],
    [asked('OPTIONS /v1/avatar'), 204],
    [asked('GET /../../package.json'), 404],
    [asked('GET /cards/..%2f..%2fnode/cli.js'), 404],
    [asked('GET /%'), 404],
    [asked(`GET /?${'a'.repeat(50_000)}`), 431],
    [asked('GET /', 'Expect: miracles\r\n'), 417],
    ['GET / HTTP/1.1\r\nHost: a b\r\nConnection: close\r\n\r\n', 400],
    ['not HTTP\r\n\r\n', 400],
  ]) {
    const socket = await openSocket(service);
    socket.write(request);
    const [head] = (await text(socket)).split('\r\n\r\n');
    const about = request.slice(0, 40);
    expect(head, about).toContain(`HTTP/1.1 ${status}`);
    expect(head, about).toMatch(/x-content-type-options: nosniff/i);
    expect(head, about).toMatch(/content-security-policy: default-src '(none|self)'/i);
  }
  expect(service.log).toBe('');
});

test('square and story cards, posters too, are drawn at scale 2', async () => {
  const service = await start();
  for (const [query, size] of [
    ['preset=square&style=poster', [2160, 2160]],
    ['preset=story', [2160, 3840]],
  ]) {
    const png = await bytesOf(service.fetch(`/v1/card?title=a&scale=2&${query}`));
    expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(size);
  }
});

test('SIGTERM finishes what is under way, takes nothing new, and exits with 0', async () => {
  const service = await start();
  const idle = await openSocket(service);
  idle.resume().write('GET /healthz HTTP/1.1\r\nHost: a\r\n\r\n');
  // Until its last line is sent, this request is certainly under way.
  const busy = await openSocket(service);
  busy.write('GET /v1/background?format=svg HTTP/1.1\r\nHost: a\r\n');
  await bytesOf(service.fetch('/healthz'));

  service.child.kill('SIGTERM');
  await expect.poll(() => service.log).toContain('finishing');
  await expect(openSocket(service)).rejects.toThrow('ECONNREFUSED');
  busy.write('\r\n');
  expect(await text(busy)).toMatch(/^HTTP\/1.1 200.*connection: close.*<\/svg>$/is);
  expect(await service.exited).toEqual([0, null]);
});

test('a wrong setting or a taken port stops it, with the cause', async () => {
  const { port } = new URL((await start()).url);
  for (const [flags, variables, message] of [
    [['--port', port], {}, 'that port is taken'],
    [[], { ORBFIELD_TOKEN: 'hunter2' }, /ORBFIELD_TOKEN must be [^"]*$/],
    [['--trusted-proxies', 'everyone'], {}, '--trusted-proxies must be'],
    [['--photos', 'http://127.0.0.1:1/bucket'], {}, 'needs AWS_ACCESS_KEY_ID'],
    [['--photos', COMMAND], {}, /cannot keep photos in .* is a file/],
  ]) {
    const { status, stderr } = orbfield(['serve', ...flags], { env: variables, timeout: 20_000 });
    expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
  }
});
