import { createAvatar } from '../../avatar/avatar.js';
import { node } from '../../core/svg.js';
import { anchorOf } from '../align.js';
import type { Figure } from '../art.js';
import { type Box, grow } from '../frame.js';
import type { Style } from '../style.js';
import { backgroundOf } from './background.js';
import { layOutPoster } from './layout.js';
import { paintPicture } from './picture.js';
import { posterAlignment } from './place.js';

const PILL_EDGE = { width: 2, opacity: 0.45 };

function pillFigure(pill: Box, ink: string): Figure {
  const middle = grow(pill, -PILL_EDGE.width / 2);
  const edge = {
    stroke: ink,
    'stroke-width': PILL_EDGE.width,
    'stroke-opacity': PILL_EDGE.opacity,
  };
  return {
    bounds: pill,
    node: node('rect', { ...middle, rx: middle.height / 2, fill: 'none', ...edge }),
  };
}

function avatarOf(author: string): { bytes: Uint8Array } | undefined {
  return author ? { bytes: new TextEncoder().encode(createAvatar(author)) } : undefined;
}

/** A large title, straight on a background that fills the card. */
export const poster: Style = async (request) => {
  const { card, frame, direction, texts } = request;
  const { alignX, alignY } = posterAlignment(card);
  const anchor = anchorOf(alignX, alignY, direction);
  const portrait = request.portrait ?? avatarOf(texts.author);
  const { pill, ...layout } = await layOutPoster(request, anchor, portrait);

  const boxes = [...layout.blocks.map(({ box }) => box), ...(layout.logo ? [layout.logo] : [])];
  const background = backgroundOf(card);
  const { picture, ink, ground } = await paintPicture({ background, frame, anchor, boxes });
  const figures = pill ? [pillFigure(pill, ink)] : [];
  return { ...layout, anchor, art: { ground, picture, figures, ink, softInk: ink } };
};
