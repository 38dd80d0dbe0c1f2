import type { Plugin } from 'vite';

const NOTICE = /^\s*\* @copyright .*$/gm;

/** Bundled packages' copyright notices must stay, and `charset` does not reach comments. */
export function asciiNotices(): Plugin {
  const inAscii = (notice: string): string => notice.replaceAll('©', '(c)').replaceAll('®', '(R)');
  return {
    name: 'ascii-notices',
    generateBundle(_, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type === 'chunk') file.code = file.code.replace(NOTICE, inAscii);
      }
    },
  };
}
