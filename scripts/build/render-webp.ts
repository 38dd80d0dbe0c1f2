import sharp from 'sharp';
import { type RenderOrbsOptions, renderOrbs } from '../../src/node/render-orbs.js';

/** High enough to keep gradients free of bands, and quick, since every build pays for it. */
const ENCODING = { quality: 92, effort: 2 };

export async function renderWebp(options: RenderOrbsOptions): Promise<Uint8Array> {
  const png = await renderOrbs(options);
  return sharp(png).webp(ENCODING).toBuffer();
}

/** The package holds the site, and the docs' pictures take half the room this way. */
export function jpegAsWebp(file: string): Promise<Uint8Array> {
  return sharp(file)
    .webp({ ...ENCODING, quality: 78 })
    .toBuffer();
}
