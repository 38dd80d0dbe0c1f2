import { rounded } from '../art-values.js';

export type ShapeType = 'square' | 'circle' | 'line';

export interface ShapesArt {
  /** A tone is 0 to 2 for the colours, 3 for a light one and 4 for a dark one. */
  ground: number;
  /** Back to front. */
  shapes: { type: ShapeType; x: number; y: number; size: number; turn: number; tone: number }[];
  /** Only where given colours would merge: each tone's share of white, or below 0 of black. */
  shifts?: number[];
}

export const lineWidth = (size: number): number => rounded(3 + size / 7);

/** Whether a point, in the shape's own turned coordinates, is inside it. */
export function covers({ type, size }: ShapesArt['shapes'][number], x: number, y: number): boolean {
  if (type === 'line') return y >= 0 && y <= lineWidth(size);
  return (type === 'circle' ? Math.hypot(x, y) : Math.max(Math.abs(x), Math.abs(y))) <= size / 2;
}
