// Ten round elements, moved by transforms, in a box with `filter: blur()`.
import { toHex } from '../../src/core/color.js';
import { everyFrame } from './contender.js';
import { discsAt } from './shared-scene.js';

const RADIUS = 100;

const box = document.body.appendChild(document.createElement('div'));
box.style.cssText = 'position:fixed;inset:0;filter:blur(calc(100vh / 18))';
const circles = discsAt(0).map(({ color }) => {
  const circle = box.appendChild(document.createElement('div'));
  circle.style.cssText = `position:absolute;margin:-${RADIUS}px;padding:${RADIUS}px;
    border-radius:50%;will-change:transform;background:${toHex(color)}`;
  return circle;
});

function draw(time: number): void {
  discsAt(time).forEach(({ x, y, radius }, index) => {
    circles[index]?.style.setProperty(
      'transform',
      `translate(${x}px,${y}px) scale(${radius / RADIUS})`,
    );
  });
}

window.contender = { draw, play: () => everyFrame(draw) };
