// Writes all of dist/: the fonts, the builds in vite.config.ts, and the types.
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, rmSync } from 'node:fs';
import { build } from 'vite';

rmSync('dist', { recursive: true, force: true });
await import('./fonts.js');

// Only now, because the site's plugins import the fonts' catalogue.
const { builds } = await import('../vite.config.js');
for (const config of builds) await build({ ...config, configFile: false, logLevel: 'warn' });

execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json'], {
  stdio: 'inherit',
});
chmodSync('dist/node/cli.js', 0o755);

cpSync('dist/embed', 'dist/site/embed', { recursive: true });
cpSync('dist/fonts/LICENSES.md', 'dist/site/FONT-LICENSES.md');
