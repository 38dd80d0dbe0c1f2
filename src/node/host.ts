import { readFile } from 'node:fs/promises';
import type { Host } from '../card/host.js';
import { reject } from '../core/options.js';
import { readUpTo, reasonOf } from './read-file.js';

/** Every picture's art is new, so Takumi's cache of it would only hold memory. */
const ENGINE_OPTIONS = { cacheMaxBytes: 0 };

const REMOTE = /^(?!file:)([a-z][a-z\d+.-]+:\/\/|data:)/i;

export const nodeHost: Host = {
  async createEngine() {
    const { Renderer } = await import('@takumi-rs/core');
    return new Renderer(ENGINE_OPTIONS);
  },

  readFont: (url) => readFile(url),

  async readFile(file, option, maxBytes) {
    const name = `${file}`;
    if (REMOTE.test(name)) reject(option, 'bytes or a local file (nothing is fetched)', name);
    try {
      return await readUpTo(name.startsWith('file:') ? new URL(name) : name, maxBytes);
    } catch (cause) {
      const quoted = JSON.stringify(name.slice(0, 200));
      throw new TypeError(`orbfield: ${option} ${quoted} cannot be read: ${reasonOf(cause)}`, {
        cause,
      });
    }
  },
};
