import { describe, expect, it } from 'vitest';
import { FramePacer } from './frame-pacer.js';

describe('FramePacer', () => {
  it.each([
    [30, 60, 30],
    [60, 60, 60],
    [60, 30, 30],
    [60, 24, 24],
    [120, 60, 60],
    [144, 60, 60],
    [144, 240, 144],
  ])('on a %i Hz screen with maxFps %i draws %i frames a second', (hertz, maxFps, expected) => {
    const pacer = new FramePacer();
    let frames = 0;
    for (let tick = 0; tick < hertz * 10; tick++) {
      const jitter = tick % 2 ? 0.4 : -0.4;
      pacer.advance(1000 / hertz + jitter);
      if (pacer.take(maxFps)) frames++;
    }
    expect(frames / 10).toBeCloseTo(expected, 0);
  });
});
