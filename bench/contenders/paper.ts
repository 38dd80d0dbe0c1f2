// Paper Shaders' mesh gradient, at one sample per pixel: a quarter of its default work.
import {
  getShaderColorFromString,
  meshGradientFragmentShader,
  ShaderMount,
} from '@paper-design/shaders';
import { finish } from './contender.js';

const COLORS = ['#f3efff', '#5706f9', '#d006f9', '#f906a8'];
const MIN_PIXEL_RATIO = 1;

const box = document.body.appendChild(document.createElement('div'));
box.style.cssText = 'position:fixed;inset:0';
const uniforms = {
  u_colors: COLORS.map(getShaderColorFromString),
  u_colorsCount: COLORS.length,
  u_distortion: 0.8,
  u_swirl: 0.1,
  u_grainMixer: 0,
  u_grainOverlay: 0,
  u_fit: 1,
  u_scale: 1,
  u_originX: 0.5,
  u_originY: 0.5,
};
const mount = new ShaderMount(box, meshGradientFragmentShader, uniforms, {}, 0, 0, MIN_PIXEL_RATIO);

window.contender = {
  draw(time) {
    mount.setFrame(time * 1000);
    finish(mount.canvasElement.getContext('webgl2') as WebGL2RenderingContext);
  },
  play: () => mount.setSpeed(1),
};
