// One of Paper's shaders, at one sample per pixel: a quarter of its default work.
import {
  ditheringFragmentShader,
  flutedGlassFragmentShader,
  getShaderColorFromString,
  getShaderNoiseTexture,
  godRaysFragmentShader,
  grainGradientFragmentShader,
  meshGradientFragmentShader,
  metaballsFragmentShader,
  ShaderMount,
} from '@paper-design/shaders';
import { finish } from './contender.js';

const MIN_PIXEL_RATIO = 1;

const query = new URLSearchParams(location.search);
const [ground, ...forms] = (query.get('colors') ?? '#f3efff,#5706f9,#d006f9,#f906a8')
  .split(',')
  .map(getShaderColorFromString);

const noise = getShaderNoiseTexture();
await noise?.decode();

const onGround = {
  u_colorBack: ground,
  u_colors: forms,
  u_colorsCount: forms.length,
  u_noiseTexture: noise,
};

/** Each with ordinary settings, and its dear extras off. */
const SHADERS = {
  mesh: [
    meshGradientFragmentShader,
    {
      u_colors: [ground, ...forms],
      u_colorsCount: forms.length + 1,
      u_distortion: 0.8,
      u_swirl: 0.1,
      u_grainMixer: 0,
      u_grainOverlay: 0,
    },
  ],
  metaballs: [metaballsFragmentShader, { ...onGround, u_count: 10, u_size: 0.83 }],
  rays: [
    godRaysFragmentShader,
    {
      ...onGround,
      u_colorBloom: forms[0],
      u_density: 0.3,
      u_spotty: 0.3,
      u_midIntensity: 0.4,
      u_midSize: 0.2,
      u_intensity: 0.8,
      u_bloom: 0.4,
      u_offsetY: -0.55,
    },
  ],
  dithering: [
    ditheringFragmentShader,
    { u_colorBack: ground, u_colorFront: forms[0], u_shape: 7, u_type: 3, u_pxSize: 2 },
  ],
  grain: [
    grainGradientFragmentShader,
    { ...onGround, u_softness: 0.5, u_intensity: 0.5, u_noise: 0.25, u_shape: 4 },
  ],
  // It refracts a picture that is given, where ours draws the picture too.
  fluted: [
    flutedGlassFragmentShader,
    {
      u_image: noise,
      u_colorBack: ground,
      u_shadows: 0.25,
      u_highlights: 0.1,
      u_size: 0.5,
      u_shape: 1,
      u_distortionShape: 1,
      u_distortion: 0.5,
      u_edges: 0.25,
    },
  ],
} as const;

const box = document.body.appendChild(document.createElement('div'));
box.style.cssText = 'position:fixed;inset:0';
const [shader, own] = SHADERS[(query.get('look') ?? 'mesh') as keyof typeof SHADERS];
const uniforms = { ...own, u_fit: 1, u_scale: 1, u_originX: 0.5, u_originY: 0.5 };
const mount = new ShaderMount(box, shader, uniforms as never, {}, 0, 0, MIN_PIXEL_RATIO);

window.contender = {
  draw(time) {
    mount.setFrame(time * 1000);
    finish(mount.canvasElement.getContext('webgl2') as WebGL2RenderingContext);
  },
  play: () => mount.setSpeed(1),
};
