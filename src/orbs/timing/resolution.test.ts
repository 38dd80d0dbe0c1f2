import { describe, expect, it } from 'vitest';
import { Resolution } from './resolution.js';

const SCREEN_MS = 1000 / 60;

/** Plays frames that cost `costOf(share, seconds)` ms, and gives each share that was in force, in turn. */
function play(seconds, costOf, maxFps = 60) {
  const resolution = new Resolution();
  const shares = [1];
  let gapMs = 0;
  for (let nowMs = 0; nowMs < seconds * 1000; nowMs += gapMs) {
    resolution.noteFrame(nowMs, maxFps);
    if (resolution.share !== shares.at(-1)) shares.push(resolution.share);
    gapMs =
      Math.ceil(Math.max(costOf(resolution.share, nowMs / 1000), 1000 / maxFps) / SCREEN_MS) *
      SCREEN_MS;
  }
  return { shares, gapMs };
}

describe('Resolution', () => {
  it('stays full while frames keep pace, through the odd stall, and under a low maxFps', () => {
    expect(play(60, () => 5).shares).toEqual([1]);
    expect(play(60, (_, seconds) => (seconds % 3 < 0.017 ? 300 : 5)).shares).toEqual([1]);
    expect(play(60, () => 30, 20).shares).toEqual([1]);
  });

  it.each([40, 80, 200])(
    'steps down from %i ms a frame to over 30 fps, and does not hunt',
    (fullMs) => {
      const { shares, gapMs } = play(600, (share) => fullMs * share ** 2);
      expect(gapMs).toBeLessThan(33);
      const rises = shares.filter((share, index) => share > shares[index - 1]);
      expect(rises.length).toBeLessThanOrEqual(1);
      // No lower than it has to be.
      expect(fullMs * (shares.at(-1) / 0.72) ** 2).toBeGreaterThan(SCREEN_MS);
    },
  );

  it('goes back to full, and stays, on a screen that is slow whatever is drawn', () => {
    const { shares } = play(600, () => 33);
    expect(shares).toHaveLength(4);
    expect(shares.at(-1)).toBe(1);
  });

  it('recovers when a busy spell is over', () => {
    const { shares } = play(60, (share, seconds) => (seconds < 3 ? 90 * share ** 2 : 5));
    expect(Math.min(...shares)).toBeLessThan(0.6);
    expect(shares.at(-1)).toBe(1);
  });
});
