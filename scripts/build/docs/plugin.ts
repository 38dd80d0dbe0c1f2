import { readdirSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import type { Plugin, Rolldown } from 'vite';
import { type Makers, madeFiles } from '../made-files.js';
import { jpegAsWebp, renderWebp } from '../render-webp.js';
import { siteFileOf } from './addresses.js';
import { bannerFile, chapters } from './contents.js';
import { readArticle } from './markdown.js';
import { fillFrame, type Page } from './page.js';

/** Vite builds this as a page, which gives it the hashed names of its script and styles. */
export const DOCS_FRAME = 'docs/index.html';

const BANNER = { width: 1100, height: 300, theme: 'dark', background: 'gradient' } as const;

const pathOf = (source: string): string => `docs/${siteFileOf(source)}`;

function readPages(): Promise<Page[]> {
  const pages = chapters().flatMap((chapter) =>
    chapter.sources.map(async (source) => ({ ...(await readArticle(source)), chapter })),
  );
  return Promise.all(pages);
}

function docsFiles(): Plugin {
  const makers: Makers = { [pathOf('LICENSE')]: () => readFileSync('LICENSE') };
  for (const chapter of chapters()) {
    makers[`docs/${bannerFile(chapter)}`] = () => renderWebp({ ...chapter.banner, ...BANNER });
  }
  for (const picture of readdirSync('docs', { recursive: true, encoding: 'utf8' })) {
    const file = posix.join('docs', ...picture.split(sep));
    if (file.endsWith('.jpg')) makers[pathOf(file)] = () => jpegAsWebp(file);
  }
  return madeFiles('docs-files', makers);
}

function docsPages(): Plugin {
  return {
    name: 'orbfield:docs-pages',
    // After Vite has written the frame.
    enforce: 'post',
    configureServer(server) {
      server.middlewares.use('/docs', async (request, response, next) => {
        const file = request.url?.slice(1).split('?')[0] || 'index.html';
        if (!file.endsWith('.html')) return next();
        try {
          const pages = await readPages();
          const page = pages.find(({ source }) => siteFileOf(source) === file);
          if (!page) return next();
          const html = readFileSync(DOCS_FRAME, 'utf8');
          const frame = await server.transformIndexHtml(`/${DOCS_FRAME}`, html);
          response.setHeader('Content-Type', 'text/html').end(fillFrame(frame, page, pages));
        } catch (error) {
          next(error);
        }
      });
    },
    async generateBundle(_, bundle) {
      const built = bundle[DOCS_FRAME] as Rolldown.OutputAsset;
      const frame = `${built.source}`;
      const pages = await readPages();
      for (const page of pages) {
        const fileName = pathOf(page.source);
        const source = fillFrame(frame, page, pages);
        if (fileName === DOCS_FRAME) built.source = source;
        else this.emitFile({ type: 'asset', fileName, source });
      }
    },
  };
}

/** Renders the README and docs/*.md into the site. */
export function docsSite(): Plugin[] {
  return [docsPages(), docsFiles()];
}
