import type { Orbs, ResolvedOptions } from 'orbfield';
import type { Size } from '../../../core/size.js';
import { loadLook } from '../../../orbs/looks/library.js';
import { hasFinish, PAGE_COLORS } from './settings.js';

/** A soft picture has no more detail than this along its short side, and the browser stretches faster. */
const SOFT_SIDE = 540;

/** With less blur, the orbs have edges. */
const LEAST_SOFT_BLUR = 0.4;

async function isSoft(options: ResolvedOptions): Promise<boolean> {
  const { isSharp } = await loadLook(options.look);
  return !isSharp && !hasFinish(options) && options.grain === 0 && options.blur >= LEAST_SOFT_BLUR;
}

function contextOf({ width, height }: Size): OffscreenCanvasRenderingContext2D {
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  return context as OffscreenCanvasRenderingContext2D;
}

/** A canvas of the video's size, and a function that paints a moment on it. */
export async function videoFrames(
  orbs: Orbs,
  { width, height }: Size,
): Promise<{ canvas: OffscreenCanvas; paint(time: number): Promise<void> }> {
  const share = (await isSoft(orbs.options)) ? Math.min(SOFT_SIDE / Math.min(width, height), 1) : 1;
  const drawn = { width: Math.round(width * share), height: Math.round(height * share) };
  const picture = contextOf(drawn);
  const frame = share === 1 ? picture : contextOf({ width, height });
  // A video has no transparency, so it gets the page that the preview shows.
  picture.globalCompositeOperation = 'destination-over';
  picture.fillStyle = PAGE_COLORS[orbs.palette.theme];

  return {
    canvas: frame.canvas,
    async paint(time) {
      picture.putImageData(await orbs.toImageData({ ...drawn, time }), 0, 0);
      picture.fillRect(0, 0, drawn.width, drawn.height);
      if (frame !== picture) frame.drawImage(picture.canvas, 0, 0, width, height);
    },
  };
}
