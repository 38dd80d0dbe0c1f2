import { createRequire } from 'node:module';
import type sharpFunction from 'sharp';

export type SharpFunction = typeof sharpFunction;

/** Synchronous, so that a service that needs it fails as it starts and not at its first upload. */
export function loadSharp(): SharpFunction {
  try {
    return createRequire(import.meta.url)('sharp');
  } catch (cause) {
    throw new Error('orbfield: photos need the package sharp: npm install sharp', { cause });
  }
}
