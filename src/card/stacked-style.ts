import { anchorOf, resolveAlign } from './align.js';
import type { Art, ArtRequest } from './art.js';
import { layOut } from './layout.js';
import { seedsOf } from './seeds.js';
import type { Style } from './style.js';

/** A style with its texts in one stack, which the seed places, and that art around them. */
export function stackedStyle(artOf: (request: ArtRequest) => Art): Style {
  return async (request) => {
    const { card, frame, direction } = request;
    const seeds = seedsOf(card);
    const alignX = resolveAlign('x', card.alignX, seeds.align);
    const anchor = anchorOf(alignX, resolveAlign('y', card.alignY, seeds.align), direction);
    const layout = await layOut({ ...request, anchor });
    const { hue, colors, theme } = card;
    const art = artOf({ frame, seeds, anchor, content: layout.content, hue, colors, theme });
    return { ...layout, anchor, art };
  };
}
