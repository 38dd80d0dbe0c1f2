// Installs the dependencies if any is missing or out of date. It runs before they exist, so it is
// plain JavaScript and imports only Node's own modules.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/** Vite needs `require()` of ES modules, which came with 20.19 and 22.12. */
if (!process.features.require_module) {
  console.error(`Building Orbfield needs Node 20.19, 22.12 or newer; this is ${process.version}.`);
  process.exit(1);
}

/**
 * @param {string} path
 * @returns {{ version?: string, dependencies?: object, devDependencies?: object }}
 */
function readManifest(path) {
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};
}

const { dependencies, devDependencies } = readManifest('package.json');
const wanted = Object.entries({ ...dependencies, ...devDependencies });
const isCurrent = wanted.every(
  ([name, version]) => readManifest(`node_modules/${name}/package.json`).version === version,
);

if (!isCurrent) {
  console.log('Installing dependencies…');
  const command = 'npm ci --include=dev --ignore-scripts';
  process.exit(spawnSync(command, { shell: true, stdio: 'inherit' }).status ?? 1);
}
