export interface Size {
  width: number;
  height: number;
}

export function hasArea({ width, height }: Size): boolean {
  return width * height > 0;
}
