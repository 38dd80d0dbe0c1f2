import { ALPHA, CHANNELS } from '../../../core/color.js';
import { clamp, smoothstep } from '../../../core/math.js';
import type { Size } from '../../../core/size.js';
import type { RowPainter } from '../../scene/look.js';
import { BLUR_OFFSETS, planRaster, type RasterPlan, smallDiscFade } from './recipe.js';
import type { Disc, DiscScene } from './scene.js';

function fillDisc(texels: Float32Array, size: Size, plan: RasterPlan, disc: Disc): void {
  const { scaleX, scaleY, rim } = plan;
  const { x, y, radius, color } = disc;
  const opacity = color[ALPHA] * smallDiscFade(radius, rim);
  const outer = radius + rim;
  const right = Math.min((x + outer) * scaleX, size.width);
  const bottom = Math.min((y + outer) * scaleY, size.height);

  for (let row = Math.max(Math.floor((y - outer) * scaleY), 0); row < bottom; row++) {
    for (let column = Math.max(Math.floor((x - outer) * scaleX), 0); column < right; column++) {
      const distance = Math.sqrt(
        ((column + 0.5) / scaleX - x) ** 2 + ((row + 0.5) / scaleY - y) ** 2,
      );
      const cover = opacity * smoothstep(outer, radius - rim, distance);
      const start = (row * size.width + column) * CHANNELS;
      for (let channel = 0; channel < CHANNELS; channel++) {
        const paint = channel === ALPHA ? 1 : (color[channel] as number);
        const under = texels[start + channel] as number;
        texels[start + channel] = under + (paint - under) * cover;
      }
    }
  }
}

/**
 * Half a Kawase pass: each texel becomes the mean of two samples, `offset` to its left and right.
 * The result is transposed, so a second call does the columns and turns it back.
 */
function blurRows(from: Float32Array, to: Float32Array, width: number, offset: number): void {
  const height = from.length / CHANNELS / width;
  const near = Math.floor(offset);
  const farShare = offset - near;
  to.fill(0);
  for (const step of [-near - 1, -near, near, near + 1]) {
    const weight = (Math.abs(step) > near ? farShare : 1 - farShare) / 2;
    for (let column = 0; column < width; column++) {
      const sourceColumn = clamp(column + step, 0, width - 1);
      for (let row = 0; row < height; row++) {
        const source = (row * width + sourceColumn) * CHANNELS;
        const target = (column * height + row) * CHANNELS;
        for (let channel = 0; channel < CHANNELS; channel++) {
          (to[target + channel] as number) += (from[source + channel] as number) * weight;
        }
      }
    }
  }
}

/** The scene as premultiplied RGBA from 0 to 1: what the WebGL painter draws, without WebGL. */
export function rasterise(scene: DiscScene, size: Size): Float32Array {
  const plan = planRaster(scene, size);
  const texels = new Float32Array(size.width * size.height * CHANNELS);
  for (const disc of scene.discs) fillDisc(texels, size, plan, disc);
  if (plan.spreadY === 0) return texels;

  const transposed = new Float32Array(texels.length);
  for (const offset of BLUR_OFFSETS) {
    blurRows(texels, transposed, size.width, offset * plan.spreadX);
    blurRows(transposed, texels, size.height, offset * plan.spreadY);
  }
  return texels;
}

export function discRows(scene: DiscScene, grid: Size): RowPainter {
  const texels = rasterise(scene, grid);
  const length = grid.width * CHANNELS;
  return (row, out) => out.set(texels.subarray(row * length, (row + 1) * length));
}
