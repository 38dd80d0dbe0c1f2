import type { Size } from '../../core/size.js';
import type { Engine } from '../host.js';

/** Straight RGBA. */
export interface Pixels extends Size {
  data: Uint8Array;
}

/** Of 255. Two ways of rounding a colour, or two profiles of sRGB, differ by this much. */
const UNSEEN_DIFFERENCE = 3;

export async function sizeOf(engine: Engine, src: Uint8Array): Promise<Size> {
  const { width, height } = await engine.measure({ type: 'image', src });
  return { width, height };
}

export async function pixelsOf(engine: Engine, src: Uint8Array, size: Size): Promise<Pixels> {
  const style = { ...size };
  const data = await engine.render({ type: 'image', src, style }, { ...size, format: 'raw' });
  return { ...size, data };
}

export function pngOf(engine: Engine, src: Pixels): Promise<Uint8Array> {
  const style = { width: src.width, height: src.height };
  return engine.render({ type: 'image', src, style }, { ...style, format: 'png' });
}

/** Of two pictures of one size. */
export function lookAlike(one: Pixels, other: Pixels): boolean {
  return one.data.every(
    (byte, index) => Math.abs(byte - (other.data[index] as number)) <= UNSEEN_DIFFERENCE,
  );
}
