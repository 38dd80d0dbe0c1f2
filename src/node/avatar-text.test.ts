import { PNG } from 'pngjs';
import { expect, test, vi } from 'vitest';
import { createAvatar } from '../avatar/index.js';
import { encodeAvatar } from './encode-avatar.js';

const initials = (text) =>
  createAvatar('a', { style: 'initials', text, size: 100, background: 'white' });

test('initials have the same bytes whatever was drawn before', async () => {
  const texts = ['ŁK', 'ŁǍ', 'ЖК', '小明', '小あ', 'প্রK', 'K'];
  async function drawAnew(order) {
    vi.resetModules();
    const fresh = await import('./encode-avatar.js');
    const pictures = {};
    for (const text of order) {
      pictures[text] = Buffer.from(await fresh.encodeAvatar(initials(text))).toString('base64');
    }
    return pictures;
  }
  expect(await drawAnew(texts.toReversed())).toEqual(await drawAnew(texts));
});

test('Ł is as heavy as L', async () => {
  async function inkOf(text) {
    const { data } = PNG.sync.read(Buffer.from(await encodeAvatar(initials(text))));
    return data.reduce((sum, value) => sum + 255 - value, 0);
  }
  // Its stroke adds a little. In regular it has less ink than L, and in extra bold half as much again.
  const share = (await inkOf('Ł')) / (await inkOf('L'));
  expect(share).toBeGreaterThan(1.05);
  expect(share).toBeLessThan(1.35);
});

test.each(['AᎠ', '🐶‍🔥'])(
  '%s, which no font has, becomes the figure but stays text in SVG',
  async (text) => {
    const onWarning = vi.fn();
    expect(await encodeAvatar(initials(text), { onWarning })).toEqual(
      await encodeAvatar(initials('')),
    );
    expect(
      `${Buffer.from(await encodeAvatar(initials(text), { format: 'svg', onWarning }))}`,
    ).toContain(text);
    expect(onWarning.mock.calls).toMatchObject([
      [{ message: expect.stringContaining('a figure') }],
    ]);
  },
);
