import type { LookOptions } from '../../src/orbs/options.js';

/** What each background gives the benchmark, on `window.contender`. */
export interface Contender {
  /** Draws that moment, and waits for its pixels where the page can. */
  draw(time: number): void;
  /** Starts its own frame loop. */
  play(): void;
  /** How long the look's first still took, in a new page, once its code was there. */
  firstStillMs?: number;
}

declare global {
  interface Window {
    contender: Contender;
  }
}

export function lookFromAddress(): LookOptions {
  const query = new URLSearchParams(location.search);
  const seed = query.get('seed') ?? 'bench';
  const look = query.get('look') as LookOptions['look'] | null;
  if (!look) return { seed };
  const theme = query.get('theme') as LookOptions['theme'];
  const finish = (query.get('finish') ?? 'none') as LookOptions['finish'];
  return { seed, look, finish, theme, background: 'gradient' };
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
