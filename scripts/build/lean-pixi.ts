import type { Plugin } from 'vite';

/** What Pixi's modules import for features that are never used here: 25 kB gzipped in all. */
const UNUSED: Record<string, string> = {
  url: 'export const parse = undefined, format = undefined, resolve = undefined;',
  earcut: 'export default undefined;',
  '@pixi/colord/plugins/names': 'export default () => {};',
};

const PREFIX = '\0unused-by-pixi:';

export function leanPixi(): Plugin {
  return {
    name: 'orbfield:lean-pixi',
    enforce: 'pre',
    resolveId(id, importer) {
      return importer?.includes('@pixi') && Object.hasOwn(UNUSED, id) ? PREFIX + id : undefined;
    },
    load(id) {
      return id.startsWith(PREFIX) ? UNUSED[id.slice(PREFIX.length)] : undefined;
    },
  };
}
