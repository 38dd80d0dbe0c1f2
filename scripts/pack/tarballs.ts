import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Manifest } from './manifest.js';
import { webFiles, webManifest } from './web-package.js';

const WEB_README = 'scripts/pack/web-readme.md';

function readManifest(): Manifest {
  return JSON.parse(readFileSync('package.json', 'utf8'));
}

/**
 * From a copy without scripts, since npm would run `prepare` and so build again.
 * @param copies Where each file or folder comes from, by its path in the package.
 * @returns The tarball's path.
 */
function pack(manifest: Manifest, copies: Record<string, string>, folder: string): string {
  const staged = mkdtempSync(join(tmpdir(), 'orbfield-pack-'));
  try {
    for (const [path, from] of Object.entries(copies)) {
      cpSync(from, join(staged, path), { recursive: true });
    }
    const text = JSON.stringify({ ...manifest, scripts: undefined }, null, 2);
    writeFileSync(join(staged, 'package.json'), `${text}\n`);
    execSync('npm pack --silent', { cwd: staged });
    const name = `${manifest.name}-${manifest.version}.tgz`;
    mkdirSync(folder, { recursive: true });
    cpSync(join(staged, name), join(folder, name));
    return join(folder, name);
  } finally {
    rmSync(staged, { recursive: true, force: true });
  }
}

function inPlace(paths: string[]): Record<string, string> {
  return Object.fromEntries(paths.map((path) => [path, path]));
}

export function packFull(folder: string): string {
  return pack(readManifest(), inPlace(['dist', 'docs', 'README.md', 'LICENSE']), folder);
}

export function packWeb(folder: string): string {
  const manifest = webManifest(readManifest());
  return pack(manifest, { ...inPlace(webFiles(manifest)), 'README.md': WEB_README }, folder);
}
