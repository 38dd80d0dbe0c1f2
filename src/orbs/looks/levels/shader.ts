// The shaders around a look's own `shade`. `cpu.ts` is their twin.

import type { Size } from '../../../core/size.js';
import type { ShaderDraw, ShaderJob } from '../../scene/look.js';
import { LEVELS, TINTS } from './color-table.js';
import type { Design } from './design.js';
import { betweenCentres, float, NOISE, SQUEEZE } from './glsl.js';
import { latticePoints, sortedTriangles } from './lattice.js';
import { LENS, type LevelScene } from './scene.js';
import { type Shading, shadingOf } from './shading.js';
import { SHELTER_SIDE } from './shelter.js';

const NO_SHELTER = new Float32Array(SHELTER_SIDE ** 2);

function forEachVector({ lattice }: Design, line: (index: number) => string): string {
  return Array.from({ length: lattice?.vectors ?? 0 }, (_, index) => line(index)).join('\n');
}

function shadeSource(design: Design): string {
  return `
uniform float pixel;
vec3 behind = vec3(0.0);
float softStep(float gap, float width) {
  return 0.5 + 0.5 * gap * inversesqrt(gap * gap + width * width);
}
${design.shader}`;
}

/** In a plain cell, the corners are shaded, and `vPlace.xy` carries their levels and tints. */
export function vertexShader(design: Design, isPlain: boolean): string {
  return `
attribute vec2 aPlace;
${forEachVector(design, (index) => `attribute vec4 aLattice${index}; ${isPlain ? '' : 'varying'} vec4 lattice${index};`)}
uniform mat3 projectionMatrix;
uniform vec2 uGrid;
uniform vec4 uSpace;
varying vec4 vPlace;
${isPlain ? shadeSource(design) : ''}
void main() {
  gl_Position = vec4((projectionMatrix * vec3(aPlace * uGrid, 1.0)).xy, 0.0, 1.0);
  ${forEachVector(design, (index) => `lattice${index} = aLattice${index};`)}
  vec2 inBox = (aPlace * 2.0 - 1.0) * uSpace.xy;
  vec2 p = inBox * uSpace.z + vec2(inBox.y, -inBox.x) * uSpace.w;
  vPlace.xy = ${isPlain ? 'shade(p)' : 'p'};
  vPlace.zw = ${betweenCentres('aPlace', SHELTER_SIDE, SHELTER_SIDE)};
}`;
}

const BENT = `
uniform vec3 uLens;
vec2 bent(vec2 p) {
  vec2 away = p - uLens.xy;
  return p + away * uLens.z * ${float(LENS.power)} * exp(-dot(away, away) / ${float(LENS.reach ** 2)});
}`;

/** Where there is text, the two are mixed as light is: a plain blend can be darker than either. */
const OVERLAP = `
  if (behind.z > 0.0) {
    vec4 other = colorOf(behind.xy);
    color = uSafeLevel < 1.0 ? sqrt(mix(color * color, other * other, behind.z)) : mix(color, other, behind.z);
  }`;

/** For a fragment shader: it defines `vec2 entryHere()`, and `behind`. */
export function entrySource(design: Design): string {
  return `${forEachVector(design, (index) => `varying vec4 lattice${index};`)}
${shadeSource(design)}
${BENT}
vec2 entryHere() {
  return shade(${design.bends ? 'bent(vPlace.xy)' : 'vPlace.xy'});
}`;
}

function fragmentShader(design: Design, isPlain: boolean): string {
  return `precision highp float;
varying vec4 vPlace;
uniform sampler2D uTable;
uniform sampler2D uShelter;
uniform float uSafeLevel;
${isPlain ? '' : entrySource(design)}
vec4 colorOf(vec2 wanted) {
  vec2 entry = clamp(wanted, 0.0, 1.0);
  if (uSafeLevel < 1.0) {
    float ceiling = mix(1.0, uSafeLevel, texture2D(uShelter, vPlace.zw).r);
    ${SQUEEZE}
  }
  return texture2D(uTable, ${betweenCentres('entry', LEVELS, TINTS)});
}
void main() {
  vec4 color = colorOf(${isPlain ? 'vPlace.xy' : 'entryHere()'});
  ${design.overlaps && !isPlain ? OVERLAP : ''}
  gl_FragColor = vec4(color.rgb + ${NOISE} * color.a / 255.0, color.a);
}`;
}

/** What `vertexShader` and `entrySource` need. */
export function shadeUniforms(scene: LevelScene, { grid, pixel }: Shading): ShaderJob['uniforms'] {
  const { halfHeight, aspect, angle, lens } = scene;
  return {
    ...scene.numbers,
    pixel,
    uGrid: [grid.width, grid.height],
    uSpace: [halfHeight * aspect, halfHeight, Math.cos(angle), Math.sin(angle)],
    uLens: [lens.x, lens.y, lens.strength],
  };
}

export function shaderJobs(design: Design): (scene: LevelScene, grid: Size) => ShaderJob {
  const shadersFor = (isPlain: boolean): Omit<ShaderDraw, 'triangles'> => ({
    vertexShader: vertexShader(design, isPlain),
    fragmentShader: fragmentShader(design, isPlain),
  });
  const shaders = { detailed: shadersFor(false), plain: shadersFor(true) };
  const lots = design.lattice ? (['detailed', 'plain'] as const) : (['detailed'] as const);

  return (scene, grid) => {
    const { shelter } = scene;
    const shading = shadingOf(scene, grid);
    const points = latticePoints(design, scene, shading.fineness);
    const { cells, values } = points;
    const hasDetail =
      design.lattice?.detailIn(scene.numbers, values, shading.pixel) ?? (() => true);
    const triangles = sortedTriangles(points, hasDetail);
    return {
      draws: lots.map((lot) => ({ ...shaders[lot], triangles: triangles[lot] })),
      cells,
      lattice: values,
      uniforms: { ...shadeUniforms(scene, shading), uSafeLevel: shelter ? scene.safeLevel : 1 },
      textures: {
        uTable: { width: LEVELS, height: TINTS, values: scene.table },
        uShelter: { width: SHELTER_SIDE, height: SHELTER_SIDE, values: shelter ?? NO_SHELTER },
      },
    };
  };
}
