import type { Plugin } from 'vite';

/** hsl-to-hex and its helper as ES modules. The code that adapts CommonJS is as large as they are. */
export function leanHsl(): Plugin {
  return {
    name: 'orbfield:lean-hsl',
    enforce: 'pre',
    transform: {
      filter: { id: /node_modules\/hsl-to-/ },
      handler: (code) =>
        code
          .replace(/var (\w+) = require\(('[\w-]+')\)/, 'import $1 from $2')
          .replace('module.exports =', 'export default'),
    },
  };
}
