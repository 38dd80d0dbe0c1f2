import type { Plugin } from 'vite';

const COMMONJS_COLOR_PACKAGE = /node_modules\/(hsl-to-hex|hsl-to-rgb-for-reals)\//;

/** Keeps two helpers, 0.9 kB gzipped together, out of the script that the first still waits for. */
export function leanEntry(): Plugin {
  return {
    name: 'orbfield:lean-entry',
    apply: 'build',
    transform(code, id) {
      // No lazy chunk has styles or imports to preload, so Vite's loader has nothing to do.
      if (id.includes('vite/preload-helper'))
        return 'export const __vitePreload = (load) => load();';
      // As ES modules, these two need no CommonJS wrapper.
      if (!COMMONJS_COLOR_PACKAGE.test(id)) return;
      return code
        .replace(/var (\w+) = require\((.+)\)/, 'import $1 from $2')
        .replace('module.exports =', 'export default');
    },
  };
}
