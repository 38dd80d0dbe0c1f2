import type { ImageSource } from './index.js';

/** The function of `orbfield/image`, whose code is fetched at the first call. */
export async function colorsFromImage(source: ImageSource): Promise<string[]> {
  return (await import('./index.js')).colorsFromImage(source);
}
