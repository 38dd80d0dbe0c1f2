import type { Engine } from './host.js';
import { type Logo, readLogo } from './logo.js';

/** An author's picture is read as a logo is, but its errors name its own option. */
export async function readPortrait(engine: Engine, file: Uint8Array): Promise<Logo> {
  try {
    return await readLogo(engine, file);
  } catch (cause) {
    if (!(cause instanceof TypeError)) throw cause;
    throw new TypeError(cause.message.replace('logo', 'authorImage'), { cause });
  }
}
