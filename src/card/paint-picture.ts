// Paints a card on a raster, and keeps its PNG small enough for every chat app.
import type { Node } from '@takumi-rs/core';
import { BYTE, fromHex, luminance } from '../core/color.js';
import type { Size } from '../core/size.js';
import type { Raster } from './art.js';
import { placedAt } from './foreground.js';
import { PRESET_SIZES } from './frame.js';
import type { PixelFormat } from './host.js';
import type { PlannedCard } from './plan.js';

/** WhatsApp shows no preview for a larger file. It holds for cards up to a story's size. */
const MAX_PNG_BYTES = 600_000;
const MOST_LIMITED_PIXELS = PRESET_SIZES.story.width * PRESET_SIZES.story.height;

/** The picture in squares of `block` pixels a side, with each channel in steps of `step`. */
type Saving = [block: number, step: number];

/** From the least visible. A gradient would show steps as bands, and an edge would show squares. */
const SAVINGS: Record<'soft' | 'sharp', Saving[]> = {
  soft: [
    [2, 1],
    [3, 1],
    [4, 2],
    [8, 4],
  ],
  sharp: [
    [1, 2],
    [1, 4],
    [1, 8],
    [2, 4],
    [2, 8],
    [3, 8],
    [4, 16],
    [8, 16],
  ],
};

function rasterNode({ width, height, data, isHard }: Raster, size: Size): Node {
  const src = { width, height, data: new Uint8Array(data.buffer), premultiplied: true };
  const imageRendering = isHard ? 'pixelated' : 'auto';
  return { type: 'image', src, style: { ...placedAt({ x: 0, y: 0, ...size }), imageRendering } };
}

async function savingNode(
  { plan, engine }: PlannedCard,
  picture: Raster,
  [block, step]: Saving,
): Promise<Node> {
  const { pixels } = plan.frame;
  const size = { width: Math.ceil(pixels.width / block), height: Math.ceil(pixels.height / block) };
  const children = [rasterNode(picture, size)];
  const data = new Uint8ClampedArray(
    await engine.render({ type: 'container', style: size, children }, { ...size, format: 'raw' }),
  );
  // Away from the text's colour, so that no contrast is lost.
  const round = luminance(fromHex(plan.art.ink)) > 0.5 ? Math.floor : Math.ceil;
  const stepped = Uint8ClampedArray.from({ length: BYTE + 1 }, (_, byte) =>
    byte === BYTE ? BYTE : round(byte / step) * step,
  );
  for (let index = 0; index < data.length; index++) {
    data[index] = stepped[data[index] as number] as number;
  }
  const covered = { width: size.width * block, height: size.height * block };
  return rasterNode({ ...size, data, isHard: true }, covered);
}

/** @param paintOver Paints and encodes the rest of the card over a backdrop. */
export async function paintOnPicture(
  card: PlannedCard,
  picture: Raster,
  format: PixelFormat,
  paintOver: (backdrop: Node) => Promise<Uint8Array<ArrayBuffer>>,
): Promise<Uint8Array<ArrayBuffer>> {
  const { pixels } = card.plan.frame;
  let bytes = await paintOver(rasterNode(picture, pixels));
  if (format !== 'png' || pixels.width * pixels.height > MOST_LIMITED_PIXELS) return bytes;
  for (const saving of SAVINGS[picture.width < pixels.width ? 'soft' : 'sharp']) {
    if (bytes.length < MAX_PNG_BYTES) break;
    bytes = await paintOver(await savingNode(card, picture, saving));
  }
  return bytes;
}
