import { createRequire } from 'node:module';
import type sharpFunction from 'sharp';

export type SharpFunction = typeof sharpFunction;

/** Synchronous, so that a service that needs it fails as it starts and not at its first upload. */
export function loadSharp(): SharpFunction {
  try {
    const sharp: SharpFunction = createRequire(import.meta.url)('sharp');
    // Results are cached by the service, in bytes that it counts; libvips would keep its inputs too.
    sharp.cache(false);
    return sharp;
  } catch (cause) {
    throw new Error('orbfield: photos need the package sharp: npm install sharp', { cause });
  }
}
