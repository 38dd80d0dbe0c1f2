import { lerp } from '../../../core/math.js';
import type { Size } from '../../../core/size.js';
import type { Cell, Design } from './design.js';
import type { LevelScene } from './scene.js';

/** A lattice's points for one scene. */
export interface LatticePoints {
  cells: Size;
  /** How many numbers each point has. */
  stride: number;
  values: Float32Array;
  xs: number[];
  ys: number[];
}

const VECTOR = 4;
const MAX_CELLS_A_SIDE = 480;

/** Indices are 16 bits, and far fewer triangles than that are cheap. */
const MAX_CELLS = 12_000;

export const ONE_CELL: Size = { width: 1, height: 1 };

function stops(half: number, cells: number): number[] {
  return Array.from({ length: cells + 1 }, (_, index) => lerp(-half, half, index / cells));
}

/** So many cells over a box of those half sides, with that many `vec4`s of zeros at each point. */
export function blankLattice(
  cells: Size,
  vectors: number,
  halfWidth = 1,
  halfHeight = 1,
): LatticePoints {
  const stride = vectors * VECTOR;
  const values = new Float32Array((cells.width + 1) * (cells.height + 1) * stride);
  return {
    cells,
    stride,
    values,
    xs: stops(halfWidth, cells.width),
    ys: stops(halfHeight, cells.height),
  };
}

export function latticePoints(
  { lattice }: Design,
  scene: LevelScene,
  fineness: number,
): LatticePoints {
  if (!lattice) return blankLattice(ONE_CELL, 0);
  const { halfHeight, aspect, numbers } = scene;
  const wanted = lattice.cells(numbers, halfHeight * aspect, halfHeight);
  const scale = Math.min(Math.sqrt(MAX_CELLS / (wanted.width * wanted.height)), fineness);
  const side = (cells: number): number => Math.min(Math.ceil(cells * scale), MAX_CELLS_A_SIDE);
  const cells = { width: side(wanted.width), height: side(wanted.height) };
  const points = blankLattice(cells, lattice.vectors, halfHeight * aspect, halfHeight);
  lattice.fill(numbers, points.xs, points.ys, points.values);
  return points;
}

const CORNERS_PER_CELL = 6;

/** The cells' triangles, in two lots. */
export function sortedTriangles(
  { cells, stride, xs, ys }: LatticePoints,
  hasDetail: (cell: Cell) => boolean,
): Record<'detailed' | 'plain', Uint16Array> {
  const triangles = new Uint16Array(cells.width * cells.height * CORNERS_PER_CELL);
  // One lot fills the list from its start, and the other from its end.
  let detailedEnd = 0;
  let plainStart = triangles.length;
  const cell: Cell = { left: 0.5, top: 0.5, right: 0.5, bottom: 0.5, corners: [0, 0, 0, 0] };
  for (let row = 0; row < cells.height; row++) {
    cell.top = ys[row] as number;
    cell.bottom = ys[row + 1] as number;
    for (let column = 0; column < cells.width; column++) {
      const corner = row * xs.length + column;
      const below = corner + xs.length;
      cell.left = xs[column] as number;
      cell.right = xs[column + 1] as number;
      cell.corners[0] = corner * stride;
      cell.corners[1] = (corner + 1) * stride;
      cell.corners[2] = below * stride;
      cell.corners[3] = (below + 1) * stride;

      const isDetailed = hasDetail(cell);
      if (isDetailed) detailedEnd += CORNERS_PER_CELL;
      else plainStart -= CORNERS_PER_CELL;
      let next = isDetailed ? detailedEnd - CORNERS_PER_CELL : plainStart;
      triangles[next++] = corner;
      triangles[next++] = corner + 1;
      triangles[next++] = below;
      triangles[next++] = corner + 1;
      triangles[next++] = below + 1;
      triangles[next] = below;
    }
  }
  return { detailed: triangles.subarray(0, detailedEnd), plain: triangles.subarray(plainStart) };
}

/** All the triangles of so many cells. */
export function trianglesOf(cells: Size): Uint16Array {
  return sortedTriangles(blankLattice(cells, 0), () => true).detailed;
}
