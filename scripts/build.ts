// Writes the library to dist/ and the static site to dist/site/.
import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { build } from 'vite';

// The library's build empties dist/, so it goes first.
for (const mode of ['library', 'embed', 'production', 'studio'])
  await build({ mode, logLevel: 'warn' });
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json'], {
  stdio: 'inherit',
});

cpSync('dist/embed', 'dist/site/embed', { recursive: true });
cpSync('node_modules/@fontsource/poppins/LICENSE', 'dist/site/assets/poppins-LICENSE.txt');
