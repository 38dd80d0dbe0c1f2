import { test as base, expect } from '@playwright/test';
import { listen, staticFiles } from '../../scripts/static-server.js';
import { installCanvasReaders } from './probes.js';

export { expect };

export const STRICT_POLICY = "default-src 'self'; require-trusted-types-for 'script'";
export const PIXI_CHUNK = /shared-webgl-.*\.js/;
export const SCHEDULER_CHUNK = /scheduler-.*\.js/;

/** The card editor runs WebAssembly, and shows a logo from its bytes. */
const STUDIO_POLICY = `${STRICT_POLICY}; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' data:`;

const SUB_PATH = '/some/where';

/** Serves the built site under a sub-path with a strict policy, and any pages that tests add. */
async function serveSite() {
  const files = staticFiles('dist/site');
  const pages = new Map();
  const { server, url } = await listen((request, response) => {
    if (request.url.startsWith(`${SUB_PATH}/`)) {
      request.url = request.url.slice(SUB_PATH.length);
      const isStudio = request.url.startsWith('/studio/');
      response.setHeader('Content-Security-Policy', isStudio ? STUDIO_POLICY : STRICT_POLICY);
      // Compressing the card engine afresh for each page takes longer than running it.
      delete request.headers['accept-encoding'];
      return files(request, response);
    }
    const { body, headers } = pages.get(request.url) ?? { body: '' };
    response.writeHead(200, { 'Content-Type': 'text/html; charset=utf-8', ...headers }).end(body);
  });
  return {
    server,
    url: new URL(`${SUB_PATH}/`, url).href,
    add(body, headers = {}) {
      const path = `/page-${pages.size}`;
      pages.set(path, { body, headers });
      return new URL(path, url).href;
    },
  };
}

const freshContexts = new WeakSet();

export const test = base.extend({
  /**
   * A test tagged `@fresh` gets a renderer of its own. It needs one to count what the process holds,
   * or to change what the reset misses: permissions, and settings made over the DevTools protocol.
   */
  context: async ({ context, browser }, use, { tags }) => {
    if (!tags.includes('@fresh')) return use(context);
    const fresh = await browser.newContext();
    freshContexts.add(fresh);
    await use(fresh);
    await fresh.close();
  },

  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const site = await serveSite();
      await use(site);
      site.server.close();
    },
    { scope: 'worker' },
  ],

  /** Errors and warnings. A test fails unless it has taken out those that it expects. */
  complaints: [
    async ({ page }, use) => {
      const complaints = [];
      page.on('pageerror', (error) => complaints.push(error.stack || error.message));
      page.on('console', (message) => {
        // Software WebGL reports every read-back, and the tests read canvases often.
        const isNoise = /GL Driver Message|willReadFrequently/.test(message.text());
        if (['error', 'warning'].includes(message.type()) && !isNoise)
          complaints.push(message.text());
      });
      await page.addInitScript(installCanvasReaders);
      await page.addInitScript(() => {
        // A ResizeObserver loop reaches the host's error handler, but not the console.
        addEventListener('error', (event) => event.error || console.error(event.message));
      });
      await use(complaints);
      expect(complaints).toEqual([]);
    },
    { auto: true },
  ],

  /** Opens a host page, with the embed script's exports on `window`. */
  host: async ({ page, site }, use) => {
    await use(async (html = '', headers = {}) => {
      await page.goto(site.add(`<!doctype html>${html}`, headers));
      await page.evaluate(async (url) => {
        Object.assign(window, await import(url));
      }, `${site.url}embed/orbfield.js`);
    });
  },
});

/** Activity is watched for a number of the browser's frames, however long those take. */
const WATCHED_FRAMES = 6;

/** As long as the page's debounces. Timers fire in order, so theirs come first at any speed. */
const DEBOUNCES_MS = 300;

/** What the page does while `ms` and then the watched frames pass. Needs `installProbe`. */
function activityOf(page, ms = 0) {
  return page.evaluate(
    async ([waitMs, frames]) => {
      const before = { ...probe };
      await probe.wait(waitMs);
      await probe.waitFrames(frames);
      return {
        frameRequests: probe.frameRequests - before.frameRequests,
        draws: probe.glDraws + probe.paints - before.glDraws - before.paints,
      };
    },
    [ms, WATCHED_FRAMES],
  );
}

/** The page comes to rest, and stays there. */
export async function expectIdle(page) {
  const nothing = { frameRequests: 0, draws: 0 };
  await expect.poll(() => activityOf(page, DEBOUNCES_MS)).toEqual(nothing);
  expect(await activityOf(page, DEBOUNCES_MS)).toEqual(nothing);
}

/** The page asks for every frame, and draws in some: a slow machine skips the others. */
export async function expectMoving(page) {
  async function isMoving() {
    const { frameRequests, draws } = await activityOf(page);
    return frameRequests >= WATCHED_FRAMES && draws > 0;
  }
  await expect.poll(isMoving, 'a frame loop that draws').toBe(true);
}

export function pixelAt({ data, width }, x, y) {
  const start = (Math.floor(y) * width + Math.floor(x)) * 4;
  if (!(start >= 0 && start < data.length)) return [];
  return [data[start], data[start + 1], data[start + 2]];
}

/** The bytes of all live JavaScript values. Compiled code and the browser's caches do not count. */
export async function heapBytes(page) {
  // What earlier tests left could be freed between two readings, and hide a leak.
  if (!freshContexts.has(page.context())) throw new Error('Tag this test @fresh to read the heap');
  const session = await page.context().newCDPSession(page);
  const chunks = [];
  session.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => chunks.push(chunk));
  await session.send('HeapProfiler.collectGarbage');
  await session.send('HeapProfiler.takeHeapSnapshot');
  const { nodes, snapshot } = JSON.parse(chunks.join(''));
  const {
    node_fields: fields,
    node_types: [types],
  } = snapshot.meta;
  const isCounted = types.map((type) => !['code', 'native', 'hidden'].includes(type));
  const size = fields.indexOf('self_size');
  let bytes = 0;
  for (let start = 0; start < nodes.length; start += fields.length) {
    if (isCounted[nodes[start]]) bytes += nodes[start + size];
  }
  return bytes;
}
