// Writes the library to dist/ and the static site to dist/site/.
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, rmSync } from 'node:fs';
import { build } from 'vite';

rmSync('dist', { recursive: true, force: true });
await import('./fonts.js');

for (const mode of [
  'library',
  'embed',
  'embedAvatar',
  'card',
  'avatar',
  'node',
  'production',
  'studio',
])
  await build({ mode, logLevel: 'warn' });
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json'], {
  stdio: 'inherit',
});
chmodSync('dist/node/cli.js', 0o755);

cpSync('dist/embed', 'dist/site/embed', { recursive: true });
cpSync('dist/fonts/LICENSES.md', 'dist/site/FONT-LICENSES.md');
