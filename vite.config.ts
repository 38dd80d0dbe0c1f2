import { fileURLToPath } from 'node:url';
import { defineConfig, type UserConfig } from 'vite';
import { browserColorNames, conditionalColorNames } from './scripts/build/color-names.js';
import { landingPage } from './scripts/build/landing-page.js';
import { leanEntry } from './scripts/build/lean-entry.js';
import { leanPixi } from './scripts/build/lean-pixi.js';

const source = (path: string): string => fileURLToPath(new URL(`src/${path}`, import.meta.url));

/** The bundled packages' licences go wherever their code does. */
const license = { fileName: 'THIRD-PARTY-LICENSES.md' };

/** The package's entry points. Pixi and the small dependencies are bundled as private copies. */
const library: UserConfig = {
  plugins: [leanPixi(), leanEntry(), conditionalColorNames()],
  publicDir: false,
  build: {
    outDir: 'dist',
    license,
    minify: false,
    lib: {
      formats: ['es'],
      entry: {
        index: source('index.ts'),
        element: source('embed/element.ts'),
        react: source('embed/react.ts'),
        'color-names': source('core/color-names.ts'),
        'color-names.browser': source('core/color-names.browser.ts'),
      },
    },
    rolldownOptions: {
      external: ['react'],
      // 'use client' does stay at the top of dist/react.js.
      checks: { moduleLevelDirective: false },
      output: { chunkFileNames: 'chunks/[name]-[hash].js' },
    },
  },
};

/** The script for pages without a build step. */
const embed: UserConfig = {
  base: './',
  plugins: [leanPixi(), leanEntry(), browserColorNames()],
  publicDir: false,
  build: {
    outDir: 'dist/embed',
    license,
    modulePreload: false,
    rolldownOptions: {
      input: source('embed/script.ts'),
      preserveEntrySignatures: 'allow-extension',
      output: { entryFileNames: 'orbfield.js', chunkFileNames: '[name]-[hash].js' },
    },
  },
};

const site: UserConfig = {
  base: './',
  appType: 'mpa',
  server: { port: Number(process.env.PORT) || undefined },
  optimizeDeps: { entries: ['index.html', 'studio/index.html'] },
  plugins: [leanPixi(), leanEntry(), browserColorNames(), landingPage()],
  resolve: { alias: { orbfield: source('index.ts') } },
  build: { outDir: 'dist/site', license, modulePreload: false, assetsInlineLimit: 0 },
};

/** Built on its own, so that the landing page's script is never split to share code with it. */
const studio: UserConfig = {
  ...site,
  plugins: [leanPixi(), leanEntry(), browserColorNames()],
  build: {
    ...site.build,
    emptyOutDir: false,
    license: { fileName: `studio/${license.fileName}` },
    rolldownOptions: { input: { studio: 'studio/index.html' } },
  },
};

const byMode: Record<string, UserConfig> = { library, embed, studio };

export default defineConfig(({ mode }) => byMode[mode] ?? site);
