import type { LookOptions } from '../../src/orbs/options.js';

/** What each background gives the benchmark, on `window.contender`. */
export interface Contender {
  /** Draws that moment, and waits for its pixels where the page can. */
  draw(time: number): void;
  /** Starts its own frame loop. */
  play(): void;
}

declare global {
  interface Window {
    contender: Contender;
  }
}

export function lookFromAddress(): LookOptions {
  return { seed: new URLSearchParams(location.search).get('seed') ?? 'bench' };
}

/** Drawing is queued; reading one pixel back waits until it is done. */
export function finish(gl: WebGLRenderingContext | WebGL2RenderingContext): void {
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
}

export function everyFrame(draw: (time: number) => void): void {
  requestAnimationFrame((nowMs) => {
    draw(nowMs / 1000);
    everyFrame(draw);
  });
}
