// These run the build, which `npm test` makes first: a poster needs its helper.
import { afterAll, expect, test } from 'vitest';
import { startService } from '../../e2e/support/service.js';
import { renderCard } from '../node/index.js';
import { createApp, signUrl } from './index.js';

const service = await startService();
afterAll(() => service.stop());

const signingKey = 'a-key-that-is-long-enough';
const ask = (app, path) => app.fetch(new Request(`http://localhost${path}`));
const svgOf = async (path) => (await service.fetch(`/v1/card?title=Hi&format=svg&${path}`)).text();
const drawn = async (options) => `${await renderCard({ title: 'Hi', format: 'svg', ...options })}`;

test("a poster takes its options from the query, but never a file's path", async () => {
  const query = 'style=poster&background-preset=velvet&author=Ada&author-image=public/favicon.svg';
  expect(await svgOf(query)).toBe(
    await drawn({ style: 'poster', backgroundPreset: 'velvet', author: 'Ada' }),
  );
});

test("another card ignores a poster's parameters", async () => {
  expect(await svgOf('date=2026&look=none-such')).toBe(await drawn());
});

test("a signature covers a poster's parameters on a poster alone", async () => {
  const app = createApp({ signingKey });
  const statusOf = async (style) => {
    const signed = signUrl(`/v1/card?title=Hi&format=svg&style=${style}`, signingKey);
    return (await ask(app, `${signed}&label=Theirs`)).status;
  };
  expect(await statusOf('poster')).toBe(403);
  expect(await statusOf('orbs')).toBe(200);
});
