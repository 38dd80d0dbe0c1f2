import { lerp } from '../../../core/math.js';
import type { Size } from '../../../core/size.js';
import type { Design } from './design.js';
import type { LevelScene } from './scene.js';

/** A lattice's points for one scene. */
export interface LatticePoints {
  cells: Size;
  /** How many numbers each point has. */
  stride: number;
  values: Float32Array;
}

const VECTOR = 4;
const MAX_CELLS_A_SIDE = 480;

/** Indices are 16 bits, and far fewer triangles than that are cheap. */
const MAX_CELLS = 12_000;

const NONE: LatticePoints = {
  cells: { width: 1, height: 1 },
  stride: 0,
  values: new Float32Array(),
};

function stops(half: number, cells: number): number[] {
  return Array.from({ length: cells + 1 }, (_, index) => lerp(-half, half, index / cells));
}

export function latticePoints({ lattice }: Design, scene: LevelScene): LatticePoints {
  if (!lattice) return NONE;
  const { halfHeight, aspect, numbers } = scene;
  const wanted = lattice.cells(numbers, halfHeight * aspect, halfHeight);
  const scale = Math.min(Math.sqrt(MAX_CELLS / (wanted.width * wanted.height)), 1);
  const side = (cells: number): number => Math.min(Math.ceil(cells * scale), MAX_CELLS_A_SIDE);
  const cells = { width: side(wanted.width), height: side(wanted.height) };
  const stride = lattice.vectors * VECTOR;
  const values = new Float32Array((cells.width + 1) * (cells.height + 1) * stride);
  lattice.fill(
    numbers,
    stops(halfHeight * aspect, cells.width),
    stops(halfHeight, cells.height),
    values,
  );
  return { cells, stride, values };
}
