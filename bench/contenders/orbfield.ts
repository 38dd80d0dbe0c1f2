import { createOrbs } from '../../src/index.js';
import { loadFinished } from '../../src/orbs/finishes/library.js';
import { finish, lookFromAddress } from './contender.js';

const options = lookFromAddress();
// As in any page, the stand-in shows first, and the look's own still when its code has come.
createOrbs(document.body, options).destroy();
await loadFinished({ look: 'orbs', finish: 'none', ...options });
const startMs = performance.now();
const orbs = createOrbs(document.body, options);
const firstStillMs = performance.now() - startMs;

orbs.ready.then(() => {
  if (orbs.renderer !== 'webgl') throw new Error('WebGL did not take over');
  orbs.pause();
  const layer = document.querySelector('orbfield-layer')?.shadowRoot;
  window.contender = {
    draw(time) {
      orbs.seek(time);
      // From the canvas that shows, so that any copy out of WebGL counts too.
      const canvas = layer?.querySelector('canvas:not([hidden])') as HTMLCanvasElement;
      const context = canvas.getContext('2d');
      if (context) context.getImageData(0, 0, 1, 1);
      else finish(canvas.getContext('webgl2') as WebGL2RenderingContext);
    },
    play: () => orbs.play(),
    firstStillMs,
  };
});
