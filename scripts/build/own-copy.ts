import type { Plugin } from 'vite';

const MARK = '?own-copy';

/**
 * Gives these lazy modules private copies of all that they import. If they shared code with the
 * page's entry, the entry would have to grow by the exports that they need.
 */
export function ownCopy(roots: string[]): Plugin {
  return {
    name: 'orbfield:own-copy',
    apply: 'build',
    enforce: 'pre',
    async resolveId(id, importer = '') {
      if (!roots.includes(importer) && !importer.endsWith(MARK)) return undefined;
      const resolved = await this.resolve(id, importer.replace(MARK, ''));
      const isFile = resolved && !resolved.id.startsWith('\0');
      return isFile ? { ...resolved, id: resolved.id.replace(MARK, '') + MARK } : resolved;
    },
  };
}
