// The look's levels on their small grid, for WebGL. A byte is too coarse for a level, and not every
// GPU draws to floats, so red holds the high byte and green the low. Blue is the tint; alpha the slope.
import type { Size } from '../../../core/size.js';
import type { Design } from '../../looks/levels/design.js';
import { NOISE } from '../../looks/levels/glsl.js';
import { latticePoints, trianglesOf } from '../../looks/levels/lattice.js';
import { entrySource, shadeUniforms, vertexShader } from '../../looks/levels/shader.js';
import type { ShaderJob } from '../../scene/look.js';
import type { Pattern } from './design.js';
import { levelsGrid } from './grids.js';
import type { FinishedScene } from './scene.js';

export type Source = NonNullable<ShaderJob['source']>;

export const READ_SOURCE = `
uniform highp sampler2D uSource;
float levelOf(vec4 texel) {
  return texel.r + texel.g / 255.0;
}`;

export const ONE_CELL: Size = { width: 1, height: 1 };

const levelsShader = (design: Design): string => `precision highp float;
varying vec4 vPlace;
${entrySource(design)}
void main() {
  vec2 front = entryHere();
  vec2 entry = clamp(mix(front, behind.xy, behind.z), 0.0, 1.0);
  float high = floor(entry.x * 255.0);
  gl_FragColor = vec4(high / 255.0, entry.x * 255.0 - high, entry.y + ${NOISE} / 255.0, 0.0);
}`;

const SLOPES = {
  vertexShader: `
attribute vec2 aPlace;
uniform mat3 projectionMatrix;
uniform vec2 uGrid;
varying vec2 vPlace;
varying vec2 vStep;
void main() {
  gl_Position = vec4((projectionMatrix * vec3(aPlace * uGrid, 1.0)).xy, 0.0, 1.0);
  vPlace = aPlace;
  vStep = 1.0 / uGrid;
}`,
  fragmentShader: `precision highp float;
varying vec2 vPlace;
varying vec2 vStep;
${READ_SOURCE}
float rise(vec2 along) {
  return levelOf(texture2D(uSource, vPlace + along)) - levelOf(texture2D(uSource, vPlace - along));
}
void main() {
  vec2 span = 1.0 + step(vStep, vPlace) * step(vPlace, 1.0 - vStep);
  float slope = length(vec2(rise(vec2(vStep.x, 0.0)), rise(vec2(0.0, vStep.y))) / span);
  gl_FragColor = vec4(texture2D(uSource, vPlace).rgb, sqrt(sqrt(slope)));
}`,
};

function withSlopes(source: Source): Source {
  const { size } = source;
  const job: ShaderJob = {
    draws: [{ ...SLOPES, triangles: trianglesOf(ONE_CELL) }],
    cells: ONE_CELL,
    lattice: new Float32Array(),
    uniforms: { uGrid: [size.width, size.height] },
    textures: {},
    source,
  };
  return { job, size };
}

export function levelJobs(
  design: Design,
  pattern: Pattern,
): (scene: FinishedScene, box: Size) => Source {
  const shaders = {
    vertexShader: vertexShader(design, false),
    fragmentShader: levelsShader(design),
  };
  return (scene, box) => {
    const { size, pixel } = levelsGrid(design, pattern, scene, box);
    const { cells, values } = latticePoints(design, scene, size);
    const job: ShaderJob = {
      draws: [{ ...shaders, triangles: trianglesOf(cells) }],
      cells,
      lattice: values,
      uniforms: shadeUniforms(scene, size, pixel),
      textures: {},
    };
    return pattern.needsSlope ? withSlopes({ job, size }) : { job, size };
  };
}
