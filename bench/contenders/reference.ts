// The look done the plain way: all of Pixi, a canvas of the window's size, ten circles redrawn in
// every frame, and the blur on the stage.
import { KawaseBlurFilter } from '@pixi/filter-kawase-blur';
import { Application, Graphics, type Renderer } from 'pixi.js';
import { everyFrame, finish } from './contender.js';
import { discsAt } from './shared-scene.js';

const STRENGTH = 30;
const PASSES = 10;

const app = new Application<HTMLCanvasElement>({
  resizeTo: window,
  backgroundAlpha: 0,
  autoStart: false,
});
app.view.style.cssText = 'position:fixed;inset:0';
document.body.append(app.view);
app.stage.filters = [new KawaseBlurFilter(STRENGTH, PASSES, true)];
const circles = discsAt(0).map(() => app.stage.addChild(new Graphics()));

function render(time: number): void {
  discsAt(time).forEach(({ x, y, radius, color: [red, green, blue, alpha] }, index) => {
    circles[index]?.clear().beginFill([red, green, blue], alpha).drawCircle(x, y, radius).endFill();
  });
  app.render();
}

window.contender = {
  draw(time) {
    render(time);
    finish((app.renderer as unknown as Renderer).gl);
  },
  play: () => everyFrame(render),
};
