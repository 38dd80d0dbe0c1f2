// Serves the built site. Only files that are listed at the start are served, so no path is ever
// made from a request.
import { readdirSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename, dirname, extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { emptyResponse, FOR_GOOD, SAFE_HEADERS } from './headers.js';
import { type Resource, tagOf } from './resource.js';

/** From dist/node/, where this file is once it is built. */
const DIST = '../';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.md': 'text/plain; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.webp': 'image/webp',
  '.woff2': 'font/woff2',
  '.ttf': 'font/ttf',
  '.wasm': 'application/wasm',
};

const ALREADY_PACKED = ['.png', '.jpg', '.webp', '.woff2'];
const HASHED_NAME = /-[\w-]{8}\.(js|css|woff2)$/;

const PAGE_POLICY =
  "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' data:; " +
  "base-uri 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'";

function filesIn(folder: string, prefix: string): [url: string, path: string][] {
  const root = fileURLToPath(new URL(DIST + folder, import.meta.url));
  return readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((name) => extname(name) in TYPES)
    .map((name) => [
      prefix + name.replaceAll(sep, '/').replace(/index\.html$/, ''),
      join(root, name),
    ]);
}

/** The names of characters, as the modules that their own package has. */
function nameModules(entry: string): [url: string, path: string][] {
  const folder = dirname(entry);
  return readdirSync(folder).map((name) => [
    name === basename(entry) ? '/cards/unicode-names.js' : `/cards/${name}`,
    join(folder, name),
  ]);
}

/** The package has the embed scripts and the cards' fonts, names and engine once, and leaves the site's copies out. */
function siteFiles(): Map<string, string> {
  const { resolve } = createRequire(import.meta.url);
  const engine = resolve('@takumi-rs/wasm/takumi_wasm_bg.wasm');
  const fonts = filesIn('fonts', '/cards/').filter(([url]) => /\.(woff2|ttf)$/.test(url));
  return new Map([
    ['/cards/takumi_wasm_bg.wasm', engine],
    ...fonts,
    ['/FONT-LICENSES.md', fileURLToPath(new URL(`${DIST}fonts/LICENSES.md`, import.meta.url))],
    ...nameModules(resolve('unicode-name')),
    ...filesIn('embed', '/embed/'),
    ...filesIn('site', '/'),
  ]);
}

function fileResource(url: string, path: string, takesGzip: boolean): Resource {
  const extension = extname(path);
  const canPack = !ALREADY_PACKED.includes(extension);
  const isPacked = canPack && takesGzip;
  const { size, mtimeMs } = statSync(path);
  const isHashed = !url.startsWith('/cards/') && HASHED_NAME.test(url);
  return {
    headers: {
      ...SAFE_HEADERS,
      ...(extension === '.html' && { 'content-security-policy': PAGE_POLICY }),
      ...(canPack && { vary: 'Accept-Encoding' }),
      ...(isPacked && { 'content-encoding': 'gzip' }),
      'content-type': TYPES[extension] as string,
      'cache-control': isHashed ? FOR_GOOD : 'no-cache',
      etag: tagOf([url, size, mtimeMs, isPacked]),
    },
    make: async () => (isPacked ? promisify(gzip)(await readFile(path)) : readFile(path)),
  };
}

/** Gives the function that finds what a request asks for of the site, if anything. */
export function siteFinder(): (request: Request, path: string) => Resource | Response | undefined {
  const files = siteFiles();
  return (request, asked) => {
    const url = asked.replace(/(?<=\/)index\.html$/, '');
    const path = files.get(url);
    const takesGzip = /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/.test(
      request.headers.get('accept-encoding') ?? '',
    );
    if (path) return fileResource(url, path, takesGzip);
    if (!files.has(`${url}/`)) return undefined;
    // Relative, so that it holds wherever the app is mounted.
    return emptyResponse(308, {
      location: `${url.split('/').at(-1)}/${new URL(request.url).search}`,
    });
  };
}
