// The look's levels on their small grid, for WebGL. A byte is too coarse for a level, and not every
// GPU draws to floats, so red holds the high byte and green the low. Blue is the tint. Alpha is
// the fourth root of the slope, which spreads gentle slopes over many bytes.
import type { Size } from '../../../core/size.js';
import type { Design } from '../../looks/levels/design.js';
import { NOISE } from '../../looks/levels/glsl.js';
import { latticePoints, ONE_CELL, trianglesOf } from '../../looks/levels/lattice.js';
import { entrySource, shadeUniforms, vertexShader } from '../../looks/levels/shader.js';
import type { ShaderJob } from '../../scene/look.js';
import type { Pattern } from './design.js';
import { levelsPlan } from './grids.js';
import type { FinishedScene } from './scene.js';

export type Source = NonNullable<ShaderJob['source']>;

export const READ_SOURCE = `
uniform highp sampler2D uSource;
float levelOf(vec4 texel) {
  return texel.r + texel.g / 255.0;
}`;

const STORE = `
void store(float level, float tint, float slope) {
  float high = floor(level * 255.0);
  gl_FragColor = vec4(high / 255.0, level * 255.0 - high, tint + ${NOISE} / 255.0, slope);
}`;

const levelsShader = (design: Design): string => `precision highp float;
varying vec4 vPlace;
${entrySource(design)}
${STORE}
void main() {
  vec2 front = entryHere();
  vec2 entry = clamp(mix(front, behind.xy, behind.z), 0.0, 1.0);
  store(entry.x, entry.y, 0.0);
}`;

const SMOOTHING = {
  vertexShader: `
attribute vec2 aPlace;
uniform mat3 projectionMatrix;
uniform vec2 uGrid;
uniform float uReach;
varying vec4 vCorners;
varying float vPerTexel;
void main() {
  gl_Position = vec4((projectionMatrix * vec3(aPlace * uGrid, 1.0)).xy, 0.0, 1.0);
  vCorners = vec4(aPlace - uReach / uGrid, aPlace + uReach / uGrid);
  vPerTexel = 0.25 / uReach;
}`,
  fragmentShader: `precision highp float;
varying vec4 vCorners;
varying float vPerTexel;
${READ_SOURCE}
${STORE}
void main() {
  vec4 topLeft = texture2D(uSource, vCorners.xy);
  vec4 topRight = texture2D(uSource, vCorners.zy);
  vec4 bottomLeft = texture2D(uSource, vCorners.xw);
  vec4 bottomRight = texture2D(uSource, vCorners.zw);
  vec4 mean = (topLeft + topRight + bottomLeft + bottomRight) / 4.0;
  float falling = levelOf(bottomRight - topLeft);
  float rising = levelOf(topRight - bottomLeft);
  float slope = length(vec2(falling + rising, falling - rising)) * vPerTexel;
  store(levelOf(mean), mean.b, sqrt(sqrt(slope)));
}`,
};

function smoothed(source: Source, reach: number): Source {
  const { size } = source;
  const job: ShaderJob = {
    draws: [{ ...SMOOTHING, triangles: trianglesOf(ONE_CELL) }],
    cells: ONE_CELL,
    lattice: new Float32Array(),
    uniforms: { uGrid: [size.width, size.height], uReach: reach },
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
    const plan = levelsPlan(design, pattern, scene, box);
    const { cells, values } = latticePoints(design, scene, plan.fineness);
    const job: ShaderJob = {
      draws: [{ ...shaders, triangles: trianglesOf(cells) }],
      cells,
      lattice: values,
      uniforms: shadeUniforms(scene, plan),
      textures: {},
    };
    return plan.smoothing.reduce(smoothed, { job, size: plan.grid });
  };
}
