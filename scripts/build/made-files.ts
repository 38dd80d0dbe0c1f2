import { extname } from 'node:path';
import type { Plugin } from 'vite';

/** Files of the site that are not in the repository: each one's path, and the way to make it. */
export type Makers = Record<string, () => Promise<string | Uint8Array> | string | Uint8Array>;

const TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain',
  '.webp': 'image/webp',
};

/** Writes the files in a build, and makes each as it is asked for in the development server. */
export function madeFiles(name: string, makers: Makers): Plugin {
  return {
    name: `orbfield:${name}`,
    configureServer(server) {
      for (const [fileName, make] of Object.entries(makers)) {
        server.middlewares.use(`/${fileName}`, async (_, response) => {
          response.setHeader('Content-Type', TYPES[extname(fileName)] as string);
          response.end(await make());
        });
      }
    },
    async generateBundle() {
      const files = Object.entries(makers).map(async ([fileName, make]) => {
        this.emitFile({ type: 'asset', fileName, source: await make() });
      });
      await Promise.all(files);
    },
  };
}
