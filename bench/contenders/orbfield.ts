import { createOrbs } from '../../src/index.js';
import { loadLook } from '../../src/orbs/looks/library.js';
import { lookFromAddress } from './contender.js';

const options = lookFromAddress();
await loadLook(options.look ?? 'orbs');
const startMs = performance.now();
const orbs = createOrbs(document.body, options);
const firstStillMs = performance.now() - startMs;

orbs.ready.then(() => {
  if (orbs.renderer !== 'webgl') throw new Error('WebGL did not take over');
  orbs.pause();
  const canvas = document.querySelector('orbfield-layer')?.shadowRoot?.querySelector('canvas');
  const context = canvas?.getContext('2d') as CanvasRenderingContext2D;
  window.contender = {
    draw(time) {
      orbs.seek(time);
      // From the canvas on the page, so that the copy out of WebGL counts too.
      context.getImageData(0, 0, 1, 1);
    },
    play: () => orbs.play(),
    firstStillMs,
  };
});
