import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type LaunchOptions } from '@playwright/test';

/** The headless shell comes first: it opens a page in a fraction of the time. */
const CHROMIUM_NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
];
const DOWNLOAD_TIMEOUT_MS = 180_000;

/** Software WebGL gives the same pixels everywhere. Without the last flag it tops out at 27 fps. */
const SOFTWARE_WEBGL = [
  '--enable-unsafe-swiftshader',
  '--use-angle=swiftshader',
  '--disable-gpu-compositing',
];

export function findOnPath(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Installs Debian packages, if this is root on a system that has them. */
export function installWithApt(...packages: string[]): void {
  if (process.getuid?.() !== 0 || !findOnPath('apt-get')) return;
  console.log(`Installing ${packages.join(', ')}…`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  for (const step of [['update'], ['install', '-y', '--no-install-recommends', ...packages]]) {
    spawnSync('apt-get', ['-qq', ...step], { env, stdio: ['ignore', 'ignore', 'inherit'] });
  }
}

function findChromium(): string | undefined {
  const setting = process.env.CHROMIUM_PATH;
  if (setting && !existsSync(setting)) throw new Error(`CHROMIUM_PATH: there is no ${setting}`);
  return setting || findOnPath(...CHROMIUM_NAMES) || [chromium.executablePath()].find(existsSync);
}

function downloadPlaywrightChromium(): void {
  console.log("Installing Playwright's Chromium…");
  const cli = 'node_modules/@playwright/test/cli.js';
  spawnSync(process.execPath, [cli, 'install', '--no-shell', 'chromium'], {
    stdio: 'inherit',
    timeout: DOWNLOAD_TIMEOUT_MS,
  });
}

/** The path of a Chromium, which is installed if there is none. */
function chromiumPath(): string {
  // Debian's comes first because it brings the system libraries that it needs.
  if (!findChromium()) installWithApt('chromium-headless-shell', 'fonts-liberation');
  if (!findChromium()) downloadPlaywrightChromium();
  const path = findChromium();
  if (path) return path;
  throw new Error(
    'No Chromium was found, and none could be installed. Run "sudo apt-get install chromium" or ' +
      '"npx playwright install --with-deps chromium", or set CHROMIUM_PATH to Chrome or Chromium.',
  );
}

export function launchOptions(): LaunchOptions {
  return { executablePath: chromiumPath(), args: SOFTWARE_WEBGL };
}
