import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { between, holds } from '../../../e2e/support/film.js';
import { Responder } from './responder.js';

const rates = fc.constantFrom(10, 30, 60, 120, 240);

function playing(options = {}, hertz = 60) {
  const state = { options: { speed: 1, scrollSpeed: 0, ...options }, time: 0, energy: 0, swell: 0 };
  const responder = new Responder(state);
  /** The state after each frame. */
  const run = (seconds, energy = state.energy) =>
    Array.from({ length: Math.round(seconds * hertz) }, () => {
      state.energy = energy;
      responder.advance(1000 / hertz);
      responder.noteFrame();
      return { ...state };
    });
  return { state, responder, run };
}

describe('energy', () => {
  it('rises quickly and falls slowly, alike at any frame rate', () => {
    const swellsAt = (hertz) => {
      const { run } = playing({}, hertz);
      return [1, 0, 1, 0, 0, 0, 0, 0].map((energy) => run(0.1, energy).at(-1).swell);
    };
    const usual = swellsAt(60);
    expect(usual[0]).toBeGreaterThan(0.65);
    expect(usual[1]).toBeGreaterThan(usual[0] * 0.8);
    expect(usual.at(-1)).toBeLessThan(usual[2] * 0.7);
    for (const hertz of [10, 30, 240])
      expect(swellsAt(hertz)).toEqual(usual.map((swell) => expect.closeTo(swell, 9)));
  });

  it('never pulses three times a second, whatever it is given', () => {
    const signals = fc.array(fc.tuple(between(0.01, 0.3), between(0, 1)), { minLength: 30 });
    holds(100, rates, signals, (hertz, signal) => {
      const { run } = playing({}, hertz);
      const frames = signal.flatMap(([seconds, energy]) => run(seconds, energy));
      const moves = frames
        .map(({ swell }, frame) => ({ frame, by: swell - (frames[frame - 1]?.swell ?? 0) }))
        .filter(({ by }) => by !== 0);
      const falls = moves.filter(({ by }, index) => by < 0 && moves[index - 1].by > 0);
      for (const [index, { frame }] of falls.slice(1).entries())
        expect((frame - falls[index].frame) / hertz).toBeGreaterThan(1 / 3);
    });
  });

  it('comes back to exactly nothing, and to rest', () => {
    const { state, responder, run } = playing({ speed: 0 });
    run(1, 1);
    expect([state.swell, responder.isBusy]).toEqual([1, false]);
    run(1, 0);
    expect(responder.isBusy).toBe(true);
    run(4);
    expect([state.swell, state.time, responder.isBusy]).toEqual([0, 0, false]);
  });

  it.each([
    [0.1, 0.4],
    [1, 4],
    [10, 13],
  ])('quickens speed %d to %d', (speed, quickened) => {
    const { run } = playing({ speed });
    const before = run(1, 1).at(-1).time;
    expect((run(1).at(-1).time - before) * speed).toBeCloseTo(quickened);
  });
});

describe('scrolling', () => {
  it('adds its seconds for each screen, and takes them back', () => {
    holds(
      60,
      rates,
      between(-60, 60),
      between(0, 10),
      between(-1.5, 1.5),
      (hertz, scrollSpeed, speed, screens) => {
        const { state, responder, run } = playing({ speed, scrollSpeed }, hertz);
        const played = speed > 0 ? 4 : 0;
        responder.addScroll(screens);
        run(4);
        expect(state.time).toBeCloseTo(played + screens * scrollSpeed, 6);
        responder.addScroll(-screens);
        run(4);
        expect(state.time).toBeCloseTo(2 * played, 6);
        expect(responder.isBusy).toBe(false);
      },
    );
  });

  it("joins a wheel's steps up", () => {
    const { responder, run } = playing({ speed: 0, scrollSpeed: 4 });
    const frames = Array.from({ length: 12 }).flatMap(() => {
      responder.addScroll(0.1);
      return run(0.1);
    });
    const steps = frames.slice(30).map(({ time }, index) => time - frames[29 + index].time);
    expect(Math.max(...steps) / Math.min(...steps)).toBeLessThan(2);
  });

  it('does not race on for long after a long fling', () => {
    const { state, responder, run } = playing({ speed: 0, scrollSpeed: 5 });
    for (let screen = 0; screen < 40; screen++) responder.addScroll(1);
    expect(run(1).at(-1).time).toBeCloseTo(8);
    run(4);
    expect([state.time, responder.isBusy]).toEqual([expect.closeTo(24), false]);
  });
});
