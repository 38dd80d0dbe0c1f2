// Backgrounds are painted in JavaScript, for up to seconds. In this thread they hold up no request.
import { parentPort } from 'node:worker_threads';
import { type RenderOrbsOptions, renderOrbs } from '../node/render-orbs.js';

// A failure ends the thread, which its owner hears of.
parentPort?.on('message', async (options: RenderOrbsOptions) => {
  parentPort?.postMessage(new Uint8Array(await renderOrbs(options)));
});
