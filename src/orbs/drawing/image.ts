import { ALPHA, BYTE, CHANNELS } from '../../core/color.js';
import { DITHER } from '../scene/grain.js';
import type { Grid } from '../scene/look.js';
import type { Frame } from '../scene/state.js';

/** Gives a function that paints rows `top` up to `bottom` of an image, as WebGL would. */
export function imagePainter(
  { look, scene }: Frame,
  grid: Grid,
  image: ImageData,
): (top: number, bottom: number) => void {
  const { data, width } = image;
  const paintRow = look.rows(scene, grid);
  const line = new Float32Array(width * CHANNELS);
  const ditherDepth = look.hidesBands && !grid.fit?.isHard ? 1 : 0;
  return (top, bottom) => {
    for (let row = top; row < bottom; row++) {
      paintRow(row, line);
      for (let column = 0; column < width; column++) {
        const start = column * CHANNELS;
        const pixel = row * line.length + start;
        const alpha = line[start + ALPHA] as number;
        const place = column * DITHER.across + row * DITHER.down;
        const dither = (place - Math.floor(place) - 0.5) * ditherDepth;
        for (let channel = 0; channel < ALPHA; channel++) {
          data[pixel + channel] = ((line[start + channel] as number) / alpha) * BYTE + dither;
        }
        data[pixel + ALPHA] = alpha * BYTE;
      }
    }
  };
}
