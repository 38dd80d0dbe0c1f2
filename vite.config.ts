// The builds. `vite` alone serves the site; scripts/build.ts runs them all.
import { mergeConfig, type UserConfig } from 'vite';
import { asciiNotices } from './scripts/build/ascii-notices.js';
import { DOCS_FRAME, docsSite } from './scripts/build/docs/plugin.js';
import { escapeNul } from './scripts/build/escape-nul.js';
import { COLOR_NAMES, forBrowsers, source } from './scripts/build/for-browsers.js';
import { landingCards } from './scripts/build/landing-cards.js';
import { landingPage } from './scripts/build/landing-page.js';
import { landingPictures } from './scripts/build/landing-pictures.js';
import { standaloneEntry } from './scripts/build/standalone-entry.js';

/** The bundled packages' licences go wherever their code does. */
const license = { fileName: 'THIRD-PARTY-LICENSES.md' };

/** The package's dependencies, peers and fonts, which are installed rather than bundled. */
const INSTALLED = [/^@takumi-rs\//, 'unicode-name', '#fonts', '@dicebear/core', 'react'];

/**
 * For users' bundlers: file for file, so that they leave out what is not imported and choose their
 * own chunks. Pixi and the small dependencies are private copies in `vendor/`.
 */
const library = mergeConfig(forBrowsers, {
  publicDir: false,
  plugins: [asciiNotices()],
  // `imports` in package.json picks the table or the browser's names, wherever the code ends up.
  resolve: { alias: { [COLOR_NAMES]: '#color-names' } },
  build: {
    outDir: 'dist/lib',
    license,
    minify: false,
    lib: {
      formats: ['es'],
      entry: [
        'index.ts',
        'embed/element.ts',
        'embed/react-entry.ts',
        'image/index.ts',
        'card/index.ts',
        'avatar/index.ts',
        'avatar/dicebear/index.ts',
        'embed/avatar/element.ts',
        'core/color-names.ts',
        'core/color-names.browser.ts',
      ].map(source),
    },
    rolldownOptions: {
      external: [...INSTALLED, '#color-names'],
      // File for file, 'use client' does stay at the top of its module.
      checks: { moduleLevelDirective: false },
      // An inlined constant leaves a bare import behind, which esbuild warns about.
      optimization: { inlineConst: false },
      output: {
        preserveModules: true,
        preserveModulesRoot: 'src',
        // npm leaves any folder called node_modules out of a package.
        entryFileNames: ({ name }) => `${name.replaceAll('node_modules', 'vendor')}.js`,
        // `charset` does not reach comments, and the declaration files have them.
        comments: { jsdoc: false },
      },
    },
  },
} satisfies UserConfig);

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
      external: INSTALLED,
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
};

/** A script for pages without a build step. Each is built alone, so that it starts in one request. */
function embedScript(name: string, entry: string, licenseFile: string): UserConfig {
  return mergeConfig(forBrowsers, {
    publicDir: false,
    plugins: [standaloneEntry(), escapeNul()],
    build: {
      outDir: 'dist/embed',
      emptyOutDir: false,
      license: { fileName: licenseFile },
      lib: { formats: ['es'], entry: { [name]: source(entry) } },
      rolldownOptions: {
        // What the lazy chunks share stays in the script itself, which hands it to them.
        preserveEntrySignatures: 'allow-extension',
        output: { minify: true, comments: false },
      },
    },
  } satisfies UserConfig);
}

/**
 * The first line survives a `//` comment that ends the script before it, when a site joins its
 * scripts, and the semicolon ends any statement that was left open.
 */
const CLASSIC_BANNER = `/*! Orbfield, MIT licence. With PixiJS and others: see ${license.fileName} */\n;`;

/** All of `orbfield.js` and its chunks in one file, for a plain `<script>`. */
const classicScript = mergeConfig(forBrowsers, {
  publicDir: false,
  plugins: [escapeNul()],
  build: {
    outDir: 'dist/embed',
    emptyOutDir: false,
    lib: {
      formats: ['iife'],
      entry: source('embed/classic.ts'),
      // Vite demands a name, though a script without exports makes no use of it.
      name: 'Orbfield',
      fileName: () => 'orbfield.classic.js',
    },
    rolldownOptions: {
      output: {
        minify: true,
        comments: false,
        postBanner: CLASSIC_BANNER,
        // Inside the script's function, or it would make its neighbours strict too.
        strict: false,
        intro: '"use strict";',
      },
    },
  },
} satisfies UserConfig);

/** The landing page, the studio and the docs. */
const site = mergeConfig(forBrowsers, {
  base: './',
  appType: 'mpa',
  server: { port: Number(process.env.PORT) || undefined },
  plugins: [landingPage(), landingCards(), landingPictures(), docsSite()],
  resolve: { alias: { orbfield: source('index.ts') } },
  build: {
    outDir: 'dist/site',
    license,
    modulePreload: { polyfill: false },
    assetsInlineLimit: 0,
    // In kB. The Unicode names are this large, and load only when a glyph is missing.
    chunkSizeWarningLimit: 2500,
    rolldownOptions: {
      // Drawing the site's pictures is most of this build, and is meant to be.
      checks: { bundlerTimings: false },
      input: { index: 'index.html', studio: 'studio/index.html', docs: DOCS_FRAME },
      output: {
        // Under their own names, so that the service can serve the package's copies in their place.
        assetFileNames: ({ names: [name = ''] }) =>
          /\.(woff2|ttf|wasm)$/.test(name)
            ? 'cards/[name][extname]'
            : 'assets/[name]-[hash][extname]',
        chunkFileNames: ({ name }) =>
          name === 'unicode-names' ? 'cards/[name].js' : 'assets/[name]-[hash].js',
      },
    },
  },
} satisfies UserConfig);

export const builds: UserConfig[] = [
  library,
  node,
  embedScript('orbfield', 'embed/script.ts', license.fileName),
  embedScript('avatar', 'embed/avatar/script.ts', 'THIRD-PARTY-LICENSES-avatar.md'),
  classicScript,
  site,
];

export default site;
