import { ALPHA, fromHex } from '../core/color.js';
import { cssColorOption } from '../core/css-color-options.js';
import { checkOption, isMissing, numberOption, reject, wholeOption } from '../core/options.js';
import { rounded } from './art-values.js';
import { renderAvatar, selectAvatar } from './avatar.js';
import { mix } from './colors.js';
import { withNamedColors } from './named-colors.js';
import { type AvatarOptions, commonOptions } from './options.js';
import { OUTLINES } from './outlines.js';
import { svgDocument } from './render.js';
import { lettering, readableOn } from './styles/initials.js';
import { styleOf } from './styles/registry.js';
import type { AvatarSpec } from './types.js';

/** `size` is a tile's and `title` the whole group's; `shape` is `'circle'` unless it is given. */
export interface GroupOptions extends Omit<AvatarOptions, 'width' | 'height'> {
  /** The most avatars to show, 1 to 50; a "+N" tile stands for the rest. Default 5. */
  max?: number;
  /** How much of a tile the next one covers, 0 to 0.9. Default 0.18, which leaves initials whole. */
  overlap?: number;
  /** The colour of the ring around each tile, best that of the page. Default white. */
  ring?: string;
  /** The colour of the "+N" tile. Default: a pale grey, or one on which `counterInk` can be read. */
  counterFill?: string;
  /** The colour of its text. Default: one that can be read on the tile. */
  counterInk?: string;
}

const maxOption = wholeOption(1, 50);
const overlapOption = numberOption(0, 0.9);

/** In hundredths of a tile, which includes its ring. */
const RING = 5;
const INNER = 100 - 2 * RING;

const COUNTER = { fill: '#e4e4ec', ink: '#33334d' };

const colorOption = withNamedColors(cssColorOption);

function optionalColor(name: string, value: unknown): string | undefined {
  return isMissing(value) ? undefined : checkOption(name, colorOption, value);
}

/** Where only one of the two is given, the other is chosen to be read with it. */
function counterColors(ring: string, givenFill?: string, givenInk?: string): typeof COUNTER {
  const fill = givenFill ?? (givenInk ? readableOn(givenInk, COUNTER.fill) : COUNTER.fill);
  // The ring's colour lies under the tile, and shows through a translucent one.
  const seen = mix(ring, fill, fromHex(fill)[ALPHA]);
  return { fill, ink: givenInk ?? readableOn(seen, COUNTER.ink) };
}

function countLabel(count: number): string {
  return count < 1000 ? `+${count}` : `+${Math.floor(count / 1000)}k`;
}

/**
 * Overlapping avatars as one SVG document.
 * @param members Specs, or seeds to draw with the options.
 * @throws TypeError for a wrong option.
 */
export function renderGroup(
  members: readonly (AvatarSpec | string | number)[],
  options: GroupOptions = {},
): string {
  if (!Array.isArray(members)) reject('members', 'a list of specs or seeds', members);
  const { max = 5, overlap = 0.18, ring = '#fff', shape = 'circle', title, ...others } = options;
  const { counterFill, counterInk, ...each } = others;
  const { width: size } = selectAvatar('', { ...each, shape, title });
  const step = 100 * (1 - checkOption('overlap', overlapOption, overlap));
  const outline = OUTLINES[checkOption('shape', commonOptions.shape, shape)];
  const style = styleOf(each.style);
  const color = checkOption('ring', colorOption, ring);
  const counter = counterColors(
    color,
    optionalColor('counterFill', counterFill),
    optionalColor('counterInk', counterInk),
  );

  const tiles = members.slice(0, checkOption('max', maxOption, max)).map((member) => {
    const spec = typeof member === 'object' ? member : selectAvatar(member, each);
    const tile = { ...spec, width: 100, height: 100, shape, title: undefined };
    return renderAvatar(tile, { style, cell: each.cell });
  });
  const rest = members.length - tiles.length;
  if (rest > 0) {
    const count = `<g transform="translate(7 7) scale(.86)">${lettering(countLabel(rest), counter.ink)}</g>`;
    tiles.push(`<path d="${outline}" fill="${counter.fill}"/>${count}`);
  }

  const ringed = tiles.map((tile, index) => {
    const inner = `<g transform="translate(${RING} ${RING}) scale(${INNER / 100})">${tile}</g>`;
    return `<g transform="translate(${rounded(index * step)})"><path d="${outline}" fill="${color}"/>${inner}</g>`;
  });
  const span = rounded(100 + Math.max(tiles.length - 1, 0) * step);
  const frame = { width: Math.round((size * span) / 100), height: size, title };
  return svgDocument(frame, ringed.join(''), span);
}
