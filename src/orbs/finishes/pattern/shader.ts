// The shaders around a pattern's own `finish`. `cpu.ts` is their twin.
import { CHANNELS } from '../../../core/color.js';
import { LEVELS, TINTS } from '../../looks/levels/color-table.js';
import type { Design } from '../../looks/levels/design.js';
import { COLOR_OF_ENTRY, SHOW_COLOR, SQUEEZE } from '../../looks/levels/glsl.js';
import { trianglesOf } from '../../looks/levels/lattice.js';
import { SHELTER_SIDE } from '../../looks/levels/shelter.js';
import type { Fit, Grid, ShaderJob } from '../../scene/look.js';
import type { Pattern } from './design.js';
import { levelJobs, ONE_CELL, READ_SOURCE } from './level-jobs.js';
import { type FinishedScene, measuresOf } from './scene.js';

/** The mesh's corners hold the shelter, which spares each pixel a read. Its last cells end with the grid. */
const VERTEX_SHADER = `
attribute vec2 aPlace;
attribute vec4 aLattice0;
uniform mat3 projectionMatrix;
uniform vec4 uExtent;
uniform vec2 uTexel;
varying vec3 vPlace;
void main() {
  vec2 place = mix(aPlace * uExtent.xy, uExtent.zw * uTexel, step(1.0, aPlace));
  gl_Position = vec4((projectionMatrix * vec3(place / uTexel, 1.0)).xy, 0.0, 1.0);
  vPlace = vec3(place, aLattice0.x);
}`;

const fragmentShader = ({ shader, cellOf }: Pattern): string => `precision highp float;
varying vec3 vPlace;
uniform sampler2D uTable;
uniform float uSafeLevel;
uniform vec3 uPerPixel;
uniform vec2 box;
uniform float texel;
uniform float dark;
#define shelter vPlace.z
${READ_SOURCE}
vec3 levelsAt(vec2 p) {
  vec4 stored = texture2D(uSource, p * uPerPixel.xy);
  float square = stored.a * stored.a;
  return vec3(levelOf(stored), stored.b, square * square * uPerPixel.z);
}
${shader}
void main() {
  vec2 entry = clamp(finish(vPlace.xy), 0.0, 1.0);
  float ceiling = mix(1.0, uSafeLevel, shelter);
  ${SQUEEZE}
  vec4 color = ${COLOR_OF_ENTRY};
  ${cellOf ? 'gl_FragColor = color;' : SHOW_COLOR}
}`;

function shelterMesh(shelter: Float32Array | undefined): Pick<ShaderJob, 'cells' | 'lattice'> {
  const cells = shelter ? { width: SHELTER_SIDE - 1, height: SHELTER_SIDE - 1 } : ONE_CELL;
  const lattice = new Float32Array((cells.width + 1) * (cells.height + 1) * CHANNELS);
  shelter?.forEach((value, corner) => {
    lattice[corner * CHANNELS] = value;
  });
  return { cells, lattice };
}

export function patternJobs(
  design: Design,
  pattern: Pattern,
): (scene: FinishedScene, grid: Grid) => ShaderJob {
  const shaders = { vertexShader: VERTEX_SHADER, fragmentShader: fragmentShader(pattern) };
  const sourceFor = levelJobs(design, pattern);
  return (scene, grid) => {
    const { box, texel } = grid.fit as Fit;
    const source = sourceFor(scene, box);
    const mesh = shelterMesh(scene.shelter);
    return {
      draws: [{ ...shaders, triangles: trianglesOf(mesh.cells) }],
      ...mesh,
      uniforms: {
        ...pattern.measure(measuresOf(scene, box)),
        box: [box.width, box.height],
        texel: texel.width,
        dark: scene.dark,
        uExtent: [box.width, box.height, grid.width, grid.height],
        uTexel: [texel.width, texel.height],
        uPerPixel: [1 / box.width, 1 / box.height, source.size.height / box.height],
        uSafeLevel: scene.safeLevel,
      },
      textures: {
        uTable: { width: LEVELS, height: TINTS, values: scene.table },
        ...(pattern.tile && { uTile: pattern.tile() }),
      },
      source,
    };
  };
}
