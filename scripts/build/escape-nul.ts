import type { Plugin } from 'vite';

/**
 * The minifier writes `\0` as the byte itself. A site that inlines the script in its HTML would lose
 * that byte, and every seed would give another picture.
 */
export function escapeNul(): Plugin {
  return {
    name: 'escape-nul',
    generateBundle(_options, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type === 'chunk') file.code = file.code.replaceAll('\0', '\\x00');
      }
    },
  };
}
