export interface Size {
  width: number;
  height: number;
}

export function hasArea({ width, height }: Size): boolean {
  return width * height > 0;
}

/** Every GPU can draw on a canvas of this width. */
export const MAX_SIDE = 4096;

/** A grid of that shape with `rows` rows, or as many as the limit allows. */
export function gridOf(aspect: number, rows: number, maxTexels: number): Size {
  const allowed = Math.min(rows, Math.sqrt(maxTexels / aspect), MAX_SIDE / Math.max(aspect, 1));
  return { width: Math.ceil(allowed * aspect), height: Math.ceil(allowed) };
}
