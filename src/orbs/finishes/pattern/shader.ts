// The shaders around a pattern's own `finish`. `cpu.ts` is their twin.
import type { Design } from '../../looks/levels/design.js';
import { betweenCentres, NOISE, SQUEEZE } from '../../looks/levels/glsl.js';
import {
  blankLattice,
  type LatticePoints,
  ONE_CELL,
  sortedTriangles,
} from '../../looks/levels/lattice.js';
import { SHELTER_SIDE } from '../../looks/levels/shelter.js';
import type { Fit, Grid, ShaderDraw, ShaderJob } from '../../scene/look.js';
import type { Pattern } from './design.js';
import { FINE_TABLE, fineTable } from './fine-table.js';
import { levelJobs, READ_SOURCE } from './level-jobs.js';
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

const SHELTERED = `float ceiling = mix(1.0, uSafeLevel, shelter);
  ${SQUEEZE}`;

/** Noise of one texel hides the table's steps. Hard squares in a few colours have none to hide. */
const AT_ENTRY = betweenCentres('entry', FINE_TABLE.width, FINE_TABLE.height);
const NEAR_ENTRY = `${AT_ENTRY} + ${NOISE} / vec2(${FINE_TABLE.width}.0, ${FINE_TABLE.height}.0)`;

/** Far from text, a shader without the shelter is a tenth cheaper. */
const fragmentShader = (
  { shader, cellOf }: Pattern,
  isSheltered: boolean,
): string => `precision highp float;
varying vec3 vPlace;
uniform sampler2D uTable;
uniform float uSafeLevel;
uniform vec3 uPerPixel;
uniform vec2 box;
uniform float texel;
uniform float dark;
#define shelter ${isSheltered ? 'vPlace.z' : '0.0'}
${READ_SOURCE}
vec3 levelsAt(vec2 p) {
  vec4 stored = texture2D(uSource, p * uPerPixel.xy);
  float square = stored.a * stored.a;
  return vec3(levelOf(stored), stored.b, square * square * uPerPixel.z);
}
${shader}
void main() {
  vec2 entry = clamp(finish(vPlace.xy), 0.0, 1.0);
  ${isSheltered ? SHELTERED : ''}
  gl_FragColor = texture2D(uTable, ${cellOf ? AT_ENTRY : NEAR_ENTRY});
}`;

function shelterMesh(shelter: Float32Array | undefined): LatticePoints {
  const mesh = blankLattice(
    shelter ? { width: SHELTER_SIDE - 1, height: SHELTER_SIDE - 1 } : ONE_CELL,
    1,
  );
  shelter?.forEach((value, corner) => {
    mesh.values[corner * mesh.stride] = value;
  });
  return mesh;
}

export function patternJobs(
  design: Design,
  pattern: Pattern,
): (scene: FinishedScene, grid: Grid) => ShaderJob {
  const shadersFor = (isSheltered: boolean): Omit<ShaderDraw, 'triangles'> => ({
    vertexShader: VERTEX_SHADER,
    fragmentShader: fragmentShader(pattern, isSheltered),
  });
  const shaders = { sheltered: shadersFor(true), open: shadersFor(false) };
  const sourceFor = levelJobs(design, pattern);
  return (scene, grid) => {
    const { box, texel } = grid.fit as Fit;
    const source = sourceFor(scene, box);
    const mesh = shelterMesh(scene.shelter);
    const { cells, values } = mesh;
    const triangles = sortedTriangles(mesh, ({ corners }) =>
      corners.some((start) => values[start] !== 0),
    );
    return {
      draws: [
        { ...shaders.sheltered, triangles: triangles.detailed },
        { ...shaders.open, triangles: triangles.plain },
      ],
      cells,
      lattice: values,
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
        uTable: fineTable(scene.table),
        ...(pattern.tile && { uTile: pattern.tile() }),
      },
      source,
    };
  };
}
