// The settings that all of our code for browsers is built with.
import { fileURLToPath } from 'node:url';
import { normalizePath, type UserConfig } from 'vite';

export function source(path: string): string {
  return normalizePath(fileURLToPath(new URL(`../../src/${path}`, import.meta.url)));
}

/** How src/core/ imports the table of colour names and culori, which a browser does not need. */
export const COLOR_NAMES = './color-names.js';

/** Pixi re-exports `url` and `earcut`. Nothing here uses them, but they do not say that they are pure. */
const UNUSED_BY_PIXI = /node_modules[\\/](url|earcut)[\\/]/;

export const forBrowsers: UserConfig = {
  resolve: { alias: { [COLOR_NAMES]: source('core/color-names.browser.ts') } },
  build: {
    rolldownOptions: {
      treeshake: { moduleSideEffects: [{ test: UNUSED_BY_PIXI, sideEffects: false }] },
      // A page with no charset reads a classic script as Latin-1, which breaks other characters.
      output: { charset: 'ascii' },
    },
  },
};
