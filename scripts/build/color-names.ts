import type { Plugin } from 'vite';

const TABLE = './color-names.js';

/** Leaves the table of colour names out: the browser has its own. */
export function browserColorNames(): Plugin {
  return {
    name: 'orbfield:browser-color-names',
    apply: 'build',
    enforce: 'pre',
    resolveId(id, importer) {
      return id === TABLE ? this.resolve('./color-names.browser.js', importer) : undefined;
    },
  };
}

/** Leaves the choice to whoever imports the package, through `imports` in package.json. */
export function conditionalColorNames(): Plugin {
  return {
    name: 'orbfield:conditional-color-names',
    enforce: 'pre',
    resolveId: (id) => (id === TABLE ? { id: '#color-names', external: true } : undefined),
  };
}
