import { createOrbs } from 'orbfield';
import { Application, Graphics } from 'pixi.js';

async function startHost() {
  const app = new Application();
  await app.init({ width: 100, height: 100, preference: 'webgl' });
  document.querySelector('#hero').append(app.canvas);
  window.paintHost = (color) => app.stage.addChild(new Graphics().rect(0, 0, 100, 100).fill(color));
  window.orbs = createOrbs('#hero', { seed: 'acme', colors: ['red'] });
}

startHost();
