// `node bundlers/build.js <bundler> <app>` writes a production build of bundlers/<app>.js to
// out/<bundler>/<app>/, where it starts at main.js.
import { resolve } from 'node:path';
import { promisify } from 'node:util';

const BUNDLERS = {
  async webpack(entry, folder) {
    const { default: webpack } = await import('webpack');
    const stats = await promisify(webpack)({ mode: 'production', entry, output: { path: folder } });
    if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
  },

  async vite(entry, folder) {
    const { build } = await import('vite');
    const rolldownOptions = { input: entry, output: { entryFileNames: 'main.js' } };
    await build({ configFile: false, base: './', build: { outDir: folder, rolldownOptions } });
  },

  async esbuild(entry, folder) {
    const { build } = await import('esbuild');
    const production = { bundle: true, splitting: true, minify: true, format: 'esm' };
    await build({ ...production, entryPoints: { main: entry }, outdir: folder });
  },

  async rollup(entry, folder) {
    const { rollup } = await import('rollup');
    const { nodeResolve } = await import('@rollup/plugin-node-resolve');
    const { default: terser } = await import('@rollup/plugin-terser');
    const plugins = [nodeResolve({ browser: true }), terser()];
    const bundle = await rollup({ input: { main: entry }, plugins });
    await bundle.write({ dir: folder });
  },
};

const [bundler, app] = process.argv.slice(2);
await BUNDLERS[bundler](resolve(`bundlers/${app}.js`), resolve(`out/${bundler}/${app}`));
