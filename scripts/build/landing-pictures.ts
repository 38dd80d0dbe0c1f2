// The landing page's pictures: the hero's thumbnails, and the gallery without JavaScript.
import sharp, { type OverlayOptions } from 'sharp';
import type { Plugin } from 'vite';
import { renderOrbs } from '../../src/node/render-orbs.js';
import { LOOK_NAMES, type LookName } from '../../src/orbs/looks/library.js';
import type { LookOptions } from '../../src/orbs/options.js';
import { optionsOf, PIECES, type Piece } from '../../src/site/gallery/pieces.js';
import { pageLook } from '../../src/site/page-look.js';
import { STRIP_HUES, stripFile } from '../../src/site/thumbnail-strip.js';
import { type Makers, madeFiles } from './made-files.js';
import { renderWebp } from './render-webp.js';

/** Twice a thumbnail's size on the page. */
const THUMBNAIL_SIDE = 96;
const THUMBNAIL_SEED = 'b';

/** What a look needs to be known at a glance in so small a square. */
const CLOSE_UPS: Partial<Record<LookName, LookOptions>> = {
  orbs: { layout: 'center', blur: 0.55, count: 5, size: 1.15 },
  lava: { count: 16, seed: 'h' },
  sphere: { size: 1 },
};

const STILL_SIZE = { width: 640, height: 400 };

export function stillFile({ name }: Piece): string {
  return `pictures/${name}.webp`;
}

async function thumbnailStrip(theme: 'light' | 'dark', hue: number): Promise<Uint8Array> {
  const size = { width: THUMBNAIL_SIDE, height: THUMBNAIL_SIDE };
  const cells: OverlayOptions[] = [];
  for (const [column, look] of LOOK_NAMES.entries()) {
    const options = pageLook({ seed: THUMBNAIL_SEED, hue, look }, theme);
    const png = await renderOrbs({ ...options, ...CLOSE_UPS[look], ...size });
    cells.push({ input: Buffer.from(png), left: column * size.width, top: 0 });
  }
  const width = LOOK_NAMES.length * size.width;
  const blank = sharp({ create: { ...size, width, channels: 3, background: 'black' } });
  return blank.composite(cells).removeAlpha().webp({ quality: 72 }).toBuffer();
}

export function landingPictures(): Plugin {
  const makers: Makers = {};
  for (const theme of ['light', 'dark'] as const) {
    for (const hue of STRIP_HUES) makers[stripFile(theme, hue)] = () => thumbnailStrip(theme, hue);
  }
  for (const piece of PIECES) {
    makers[stillFile(piece)] = () => renderWebp({ ...optionsOf(piece), ...STILL_SIZE });
  }
  return madeFiles('landing-pictures', makers);
}
