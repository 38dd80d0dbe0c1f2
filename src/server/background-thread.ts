import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { RenderOrbsOptions } from '../node/render-orbs.js';

/** Beside this file once it is built. */
const WORKER = 'background-worker.js';

/** A thread that has nothing to do ends after this long, and gives its memory back. */
const IDLE_MS = 30_000;

let worker: Worker | undefined;
let idleTimer: NodeJS.Timeout | undefined;
let lastTurn: Promise<unknown> = Promise.resolve();

function retire(): void {
  worker?.terminate();
  worker = undefined;
}

async function render(options: RenderOrbsOptions): Promise<Uint8Array> {
  clearTimeout(idleTimer);
  // The host's own flags, such as --input-type, need not suit a worker.
  worker ??= new Worker(new URL(WORKER, import.meta.url), { execArgv: [] });
  worker.ref();
  worker.postMessage(options);
  try {
    const [bytes] = await once(worker, 'message');
    worker.unref();
    idleTimer = setTimeout(retire, IDLE_MS).unref();
    return bytes;
  } catch (error) {
    retire();
    throw error;
  }
}

/** `renderOrbs` in another thread, one picture at a time. */
export function renderOrbsApart(options: RenderOrbsOptions): Promise<Uint8Array> {
  const turn = lastTurn.then(() => render(options));
  lastTurn = turn.catch(() => {});
  return turn;
}
