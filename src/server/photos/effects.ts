import type { Sharp } from 'sharp';
import { mix, NIGHT, nth, WHITE } from '../../avatar/colors.js';
import { BYTE, CHANNELS, fromHex } from '../../core/color.js';
import { clamp, lerp, smoothstep } from '../../core/math.js';
import type { SharpFunction } from './sharp.js';

/** Straight RGBA bytes of a square. */
export interface Pixels {
  data: Buffer;
  side: number;
}

const LUMA: [number, number, number] = [0.2126, 0.7152, 0.0722];

/** A cartoon is made between these sizes and then scaled: its filters need room, and are dear. */
export const CARTOON_SIDES = [128, 640] as const;

const CARTOON = {
  bands: 5,
  bandEdge: 0.14,
  saturation: 1.3,
  lineFrom: 3.5,
  lineTo: 13,
  lineDepth: 0.75,
};

export function imageOf(sharp: SharpFunction, { data, side }: Pixels): Sharp {
  return sharp(data, { raw: { width: side, height: side, channels: CHANNELS } });
}

export const grayscale = (image: Sharp): Sharp => image.recomb([LUMA, LUMA, LUMA]);

/** Shadows take the palette's first colour, darkened, and lights its third, lightened. */
export function duotone(image: Sharp, colors: readonly string[]): Sharp {
  const dark = fromHex(mix(nth(colors, 0), NIGHT, 0.62));
  const light = fromHex(mix(colors[2] ?? (colors.at(-1) as string), WHITE, 0.78));
  const channels = [0, 1, 2] as const;
  return grayscale(image).linear(
    channels.map((channel) => light[channel] - dark[channel]),
    channels.map((channel) => dark[channel] * BYTE),
  );
}

/** Flat bands of light in smoothed colour, with ink where a small blur is darker than a wider one. */
export async function cartoon(sharp: SharpFunction, pixels: Pixels): Promise<Pixels> {
  const unit = pixels.side / 256;
  const blurred = (sigma: number): Promise<Buffer> =>
    imageOf(sharp, pixels)
      .removeAlpha()
      .grayscale()
      .blur({ sigma: Math.max(sigma, 0.3), precision: 'float', minAmplitude: 0.02 })
      .raw()
      .toBuffer();
  const data = await imageOf(sharp, pixels)
    .median(2 * Math.ceil(2 * unit) + 1)
    .blur(Math.max(unit * 0.8, 0.3))
    .raw()
    .toBuffer();
  const [fine, wide] = [await blurred(unit), await blurred(1.7 * unit)];

  for (let pixel = 0; pixel < fine.length; pixel++) {
    const start = pixel * CHANNELS;
    const at = (channel: number): number => data[start + channel] as number;
    const luma = LUMA[0] * at(0) + LUMA[1] * at(1) + LUMA[2] * at(2);
    const level = (luma / BYTE) * CARTOON.bands;
    const band =
      Math.floor(level) + smoothstep(0.5 - CARTOON.bandEdge, 0.5 + CARTOON.bandEdge, level % 1);
    const flat = lerp(luma, (band / CARTOON.bands) * BYTE, 0.85);
    const ink = smoothstep(
      CARTOON.lineFrom,
      CARTOON.lineTo,
      (wide[pixel] as number) - (fine[pixel] as number),
    );
    for (let channel = 0; channel < LUMA.length; channel++) {
      const color = flat + (at(channel) - luma) * CARTOON.saturation;
      data[start + channel] = clamp(color * (1 - ink * CARTOON.lineDepth), 0, BYTE);
    }
  }
  return { data, side: pixels.side };
}
