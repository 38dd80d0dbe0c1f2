import type { Browser, Page } from '@playwright/test';
import { build, type InlineConfig, mergeConfig } from 'vite';
import { forBrowsers } from '../scripts/build/for-browsers.js';
import { listen, staticFiles } from '../scripts/static-server.js';
import { ColorPalette, type Theme } from '../src/core/palette.js';
import type { Size } from '../src/core/size.js';
import type {} from './contenders/contender.js';

export type ContenderName = 'orbfield' | 'reference' | 'css-blur' | 'paper';

export interface Match {
  size?: Size;
  seed?: string;
  theme?: Theme;
  /** One of Orbfield's looks, or of Paper's shaders. */
  look?: string;
  finish?: string;
}

export interface Arena {
  /** A page that shows only that contender, over the seed's page gradient. */
  open(name: ContenderName, match?: Match): Promise<Page>;
  close(): void;
}

export const FULL_HD: Size = { width: 1920, height: 1080 };

export const ULTRA_HD: Size = { width: 3840, height: 2160 };

const FOLDER = '.cache/bench';

function bundle(name: ContenderName): Promise<unknown> {
  const config: InlineConfig = {
    configFile: false,
    logLevel: 'error',
    base: './',
    publicDir: false,
    build: {
      outDir: `${FOLDER}/${name}`,
      modulePreload: false,
      rolldownOptions: {
        input: `bench/contenders/${name}.ts`,
        output: { entryFileNames: 'main.js' },
      },
    },
  };
  return build(name === 'orbfield' ? mergeConfig(forBrowsers, config) : config);
}

export async function createArena(browser: Browser, names: ContenderName[]): Promise<Arena> {
  for (const name of names) await bundle(name);
  const files = staticFiles(FOLDER);
  const { server, url } = await listen((request, response) => {
    if (request.url?.endsWith('.js')) return files(request, response);
    response.setHeader('Content-Type', 'text/html');
    response.end('<!doctype html><script type="module" src="main.js"></script>');
  });

  async function open(name: ContenderName, match: Match = {}): Promise<Page> {
    const { size = FULL_HD, seed = 'bench', theme = 'light', ...names } = match;
    const page = await browser.newPage({ viewport: size });
    await page.goto(`${url}${name}/?${new URLSearchParams({ seed, theme, ...names })}`);
    await page.waitForFunction(() => window.contender);
    const [top, bottom] = new ColorPalette({ seed, theme }).background;
    await page.addStyleTag({
      content: `html{height:100%;background:linear-gradient(${top},${bottom})}`,
    });
    return page;
  }
  return { open, close: () => server.close() };
}
