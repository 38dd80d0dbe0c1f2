import { expect, test } from 'vitest';
import { createApp } from './index.js';

const app = createApp({ site: false });
const get = (path, headers) => app.fetch(new Request(`http://localhost${path}`, { headers }));
const marksOf = ({ headers }) =>
  ['orbfield-missing-glyphs', 'access-control-expose-headers', 'cache-control'].map((name) =>
    headers.get(name),
  );

test.each([
  ['/v1/card?title=Hi&site=Ꭰ&subtitle=🐶‍🔥&format=svg', 'U+1F436 U+200D U+1F525, U+13A0'],
  ['/v1/avatar?id=a&style=initials&text=AᎠ&format=auto', 'U+13A0'],
  ['/avatar?d=initials&name=Ꭰ', 'U+13A0'],
])('%s names what no font has: drawn, cached and not modified', async (path, codes) => {
  const drawn = await get(path);
  const cached = await get(path);
  const unchanged = await get(path, { 'if-none-match': drawn.headers.get('etag') });
  expect([drawn.status, cached.status, unchanged.status]).toEqual([200, 200, 304]);
  for (const response of [drawn, cached, unchanged]) {
    expect(marksOf(response)).toEqual([codes, 'orbfield-missing-glyphs', 'public, max-age=300']);
  }
});

test.each([
  '/v1/card?title=ሀ%01%C2%AD&seed=Ꭰ&format=svg',
  '/v1/avatar?id=Ꭰ&style=initials&format=svg',
  '/v1/avatar?id=Ꭰ',
  '/avatar?d=initials&name=ሀ',
])('%s lacks nothing, and is immutable', async (path) => {
  expect(marksOf(await get(path))).toEqual([null, null, 'public, max-age=31536000, immutable']);
});

test('the header is short whatever the text', async () => {
  const chains = [...'🐶🐱🐭🐹🐰🦊🐻🐼🐨🐯'].map((animal) => Array(40).fill(animal).join('\u200d'));
  const [codes] = marksOf(await get(`/v1/card?title=${chains.join('')}&format=svg`));
  expect(codes).toMatch(/^[U+\dA-F, ]{100,1000}$/);
  expect(codes.split(',')).toHaveLength(8);
});
