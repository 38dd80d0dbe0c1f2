import { fileURLToPath } from 'node:url';
import { defineConfig, normalizePath, type Plugin, type UserConfig } from 'vite';
import { browserColorNames, conditionalColorNames } from './scripts/build/color-names.js';
import { landingCards } from './scripts/build/landing-cards.js';
import { landingPage } from './scripts/build/landing-page.js';
import { leanEntry } from './scripts/build/lean-entry.js';
import { leanHsl } from './scripts/build/lean-hsl.js';
import { leanPixi } from './scripts/build/lean-pixi.js';
import { ownCopy } from './scripts/build/own-copy.js';

const source = (path: string): string =>
  normalizePath(fileURLToPath(new URL(`src/${path}`, import.meta.url)));

/** The bundled packages' licences go wherever their code does. */
const license = { fileName: 'THIRD-PARTY-LICENSES.md' };

const avatarBuiltApart: Plugin = {
  name: 'orbfield:avatar-built-apart',
  enforce: 'pre',
  resolveId: (id) =>
    id === './avatar/react.js' ? { id: './avatar/embed/avatar/react.js', external: true } : null,
};

/** The package's entry points. Pixi and the small dependencies are bundled as private copies. */
const library: UserConfig = {
  plugins: [leanPixi(), leanEntry(), conditionalColorNames(), avatarBuiltApart],
  publicDir: false,
  build: {
    outDir: 'dist',
    emptyOutDir: false,
    license,
    minify: false,
    lib: {
      formats: ['es'],
      entry: {
        index: source('index.ts'),
        element: source('embed/element.ts'),
        react: source('embed/react-entry.ts'),
        'react-field': source('embed/react.ts'),
        'color-names': source('core/color-names.ts'),
        'color-names.browser': source('core/color-names.browser.ts'),
      },
    },
    rolldownOptions: {
      external: ['react'],
      // 'use client' does stay at the top of dist/react-field.js.
      checks: { moduleLevelDirective: false },
      output: { chunkFileNames: 'chunks/[name]-[hash].js' },
    },
  },
};

/** These stay packages and files of their own, so that each loads only where it is needed. */
const CARD_EXTERNALS = [/^@takumi-rs\//, 'unicode-name', '#fonts'];

/** Cards in a browser. Built apart from the background, so that its chunks never change for them. */
const card: UserConfig = {
  plugins: [leanEntry(), conditionalColorNames()],
  publicDir: false,
  build: {
    outDir: 'dist/card',
    license,
    minify: false,
    lib: { formats: ['es'], entry: { index: source('card/index.ts') } },
    rolldownOptions: { external: CARD_EXTERNALS },
  },
};

/** File for file, so that a bundler can leave out every style that is not imported. */
const avatar: UserConfig = {
  plugins: [leanHsl()],
  publicDir: false,
  build: {
    outDir: 'dist/avatar',
    license,
    minify: false,
    lib: {
      formats: ['es'],
      entry: [
        'avatar/index.ts',
        'avatar/dicebear/index.ts',
        'embed/avatar/element.ts',
        'embed/avatar/react.ts',
      ].map(source),
    },
    rolldownOptions: {
      external: ['react', '@dicebear/core'],
      output: {
        preserveModules: true,
        preserveModulesRoot: 'src',
        // npm leaves any folder called node_modules out of a package.
        entryFileNames: ({ name }) => `${name.replaceAll('node_modules', 'vendor')}.js`,
      },
    },
  },
};

/** All that runs under Node alone, in one flat folder: workers are found beside their owners. */
const node: UserConfig = {
  publicDir: false,
  // jsonc-parser's `main` is a UMD file that no bundler can follow.
  ssr: { noExternal: true, resolve: { mainFields: ['module', 'main'] } },
  build: {
    ssr: true,
    outDir: 'dist/node',
    target: 'node20',
    license,
    rolldownOptions: {
      input: {
        index: source('node/index.ts'),
        card: source('node/create-card.ts'),
        server: source('server/index.ts'),
        'helper-process': source('server/helper-process.ts'),
        cli: source('cli/main.ts'),
        'cli-worker': source('cli/batch/worker.ts'),
      },
      external: [...CARD_EXTERNALS, '@dicebear/core'],
      output: { chunkFileNames: '[name]-[hash].js' },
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

const embedAvatar: UserConfig = {
  publicDir: false,
  build: {
    outDir: 'dist/embed',
    emptyOutDir: false,
    license: { fileName: 'THIRD-PARTY-LICENSES-avatar.md' },
    rolldownOptions: {
      input: source('embed/avatar/script.ts'),
      preserveEntrySignatures: 'strict',
      output: { entryFileNames: 'avatar.js' },
    },
  },
};

const site: UserConfig = {
  base: './',
  appType: 'mpa',
  server: { port: Number(process.env.PORT) || undefined },
  optimizeDeps: { entries: ['index.html', 'studio/index.html'] },
  plugins: [
    ownCopy(['site/cards.ts', 'site/avatars.ts'].map(source)),
    leanPixi(),
    leanEntry(),
    browserColorNames(),
    landingPage(),
    landingCards(),
  ],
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
    // In kB. The Unicode names are this large, and load only when a glyph is missing.
    chunkSizeWarningLimit: 2500,
    license: { fileName: `studio/${license.fileName}` },
    rolldownOptions: {
      input: { studio: 'studio/index.html' },
      output: {
        // Under their own names, so that the service can serve the package's copies in their place.
        assetFileNames: ({ names: [name = ''] }) =>
          /\.(woff2|wasm)$/.test(name) ? 'cards/[name][extname]' : 'assets/[name]-[hash][extname]',
      },
    },
  },
};

const byMode: Record<string, UserConfig> = {
  library,
  embed,
  embedAvatar,
  card,
  avatar,
  node,
  studio,
};

export default defineConfig(({ mode }) => byMode[mode] ?? site);
