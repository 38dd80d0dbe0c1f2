// The shaders around a look's own `shade`. `cpu.ts` is their twin.

import type { Size } from '../../../core/size.js';
import { DITHER } from '../../scene/grain.js';
import type { ShaderJob } from '../../scene/look.js';
import { LEVELS, TINTS } from './color-table.js';
import type { Design } from './design.js';
import { latticePoints } from './lattice.js';
import { LENS, type LevelScene } from './scene.js';
import { SHELTER_SIDE } from './shelter.js';

const NO_SHELTER = new Float32Array(SHELTER_SIDE ** 2);

const float = (value: number): string => value.toFixed(6);

/** GLSL that takes a share of the way across a texture to where its texels' centres lie. */
function betweenCentres(share: string, width: number, height: number): string {
  return `${share} * vec2(${float(1 - 1 / width)}, ${float(1 - 1 / height)}) + vec2(${float(0.5 / width)}, ${float(0.5 / height)})`;
}

function forEachVector({ lattice }: Design, line: (index: number) => string): string {
  return Array.from({ length: lattice?.vectors ?? 0 }, (_, index) => line(index)).join('\n');
}

function vertexShader(design: Design): string {
  return `
attribute vec2 aPlace;
${forEachVector(design, (index) => `attribute vec4 aLattice${index}; varying vec4 lattice${index};`)}
uniform mat3 projectionMatrix;
uniform vec2 uGrid;
uniform vec4 uSpace;
varying vec4 vPlace;
void main() {
  gl_Position = vec4((projectionMatrix * vec3(aPlace * uGrid, 1.0)).xy, 0.0, 1.0);
  vec2 p = (aPlace * 2.0 - 1.0) * uSpace.xy;
  vPlace.xy = p * uSpace.z + vec2(p.y, -p.x) * uSpace.w;
  vPlace.zw = ${betweenCentres('aPlace', SHELTER_SIDE, SHELTER_SIDE)};
  ${forEachVector(design, (index) => `lattice${index} = aLattice${index};`)}
}`;
}

const BEND = `
  if (uLens.z != 0.0) {
    vec2 away = p - uLens.xy;
    p += away * uLens.z * ${float(LENS.power)} * exp(-dot(away, away) / ${float(LENS.reach ** 2)});
  }`;

function fragmentShader(design: Design): string {
  return `precision highp float;
${forEachVector(design, (index) => `varying vec4 lattice${index};`)}
varying vec4 vPlace;
uniform sampler2D uTable;
uniform sampler2D uShelter;
uniform float uSafeLevel;
uniform vec3 uLens;
uniform float pixel;
float softStep(float gap, float width) {
  return 0.5 + 0.5 * gap * inversesqrt(gap * gap + width * width);
}
${design.shader}
void main() {
  vec2 p = vPlace.xy;
  ${design.bends ? BEND : ''}
  vec2 entry = clamp(shade(p), 0.0, 1.0);
  if (uSafeLevel < 1.0) {
    float ceiling = mix(1.0, uSafeLevel, texture2D(uShelter, vPlace.zw).r);
    entry.x *= ceiling / mix(ceiling, 1.0, entry.x * 0.5 + 0.5);
  }
  vec4 color = texture2D(uTable, ${betweenCentres('entry', LEVELS, TINTS)});
  float dither = fract(dot(gl_FragCoord.xy, vec2(${DITHER.across}, ${DITHER.down}))) - 0.5;
  gl_FragColor = vec4(color.rgb + dither * color.a / 255.0, color.a);
}`;
}

export function shaderJobs(design: Design): (scene: LevelScene, grid: Size) => ShaderJob {
  const shaders = { vertexShader: vertexShader(design), fragmentShader: fragmentShader(design) };
  return (scene, grid) => {
    const { halfHeight, aspect, angle, lens, shelter } = scene;
    const { cells, values } = latticePoints(design, scene);
    return {
      ...shaders,
      cells,
      lattice: values,
      uniforms: {
        ...scene.numbers,
        pixel: (2 * halfHeight) / grid.height,
        uGrid: [grid.width, grid.height],
        uSpace: [halfHeight * aspect, halfHeight, Math.cos(angle), Math.sin(angle)],
        uLens: [lens.x, lens.y, lens.strength],
        uSafeLevel: shelter ? scene.safeLevel : 1,
      },
      textures: {
        uTable: { width: LEVELS, height: TINTS, values: scene.table },
        uShelter: { width: SHELTER_SIDE, height: SHELTER_SIDE, values: shelter ?? NO_SHELTER },
      },
    };
  };
}
