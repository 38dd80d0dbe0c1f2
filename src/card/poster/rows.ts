// The two rows of small things: logo, site and label at the top; portrait, author and date below.
import type { Size } from '../../core/size.js';
import type { CardText } from '../layout.js';
import type { Logo } from '../logo.js';
import type { StyleRequest } from '../style.js';
import type { FittedText } from '../text/fit.js';
import { TYPE } from './type.js';

/** One thing in a row. A text stands in the middle of its size. */
export type Item = Size & { gapAfter: number } & (
    | { role: CardText; text: FittedText }
    | { role: 'logo' | 'portrait'; bytes: Uint8Array }
  );

export const ROW_HEIGHT = 56;

/** Room for one line of small text in the tallest script, but never for two. */
export const ONE_LINE = 66;

const PICTURE_GAP = 16;
const TEXT_GAP = 24;
const LOGO_SCALE = 7 / 6;
const PILL = { height: 48, padding: 22 };

/** The most of a row's text room that its last text takes from the one before it. */
const LAST_SHARE = 0.45;

export function rowWidth(items: Item[]): number {
  const width = items.reduce((sum, item) => sum + item.width + item.gapAfter, 0);
  return width - (items.at(-1)?.gapAfter ?? 0);
}

type RowText = Exclude<keyof typeof TYPE, 'subtitle'>;

async function textItems({ fit }: StyleRequest, role: RowText, width: number): Promise<Item[]> {
  const padding = role === 'label' ? 2 * PILL.padding : 0;
  const room = { width: Math.floor(width - padding), height: ONE_LINE };
  const text = await fit(role, room, TYPE[role]);
  if (!text) return [];
  const height = role === 'label' ? PILL.height : text.height;
  return [{ role, text, width: Math.ceil(text.width) + padding, height, gapAfter: TEXT_GAP }];
}

async function rowOf(
  request: StyleRequest,
  picture: Item | undefined,
  [firstRole, lastRole]: [RowText, RowText],
  width: number,
): Promise<Item[]> {
  const left = (room: number, item?: Item): number =>
    item ? room - item.width - item.gapAfter : room;
  const room = left(width, picture);
  const [reserved] = await textItems(request, lastRole, room * LAST_SHARE);
  const first = await textItems(request, firstRole, left(room, reserved));
  const last = await textItems(request, lastRole, left(room, first[0]));
  return [...(picture ? [picture] : []), ...first, ...last];
}

export function headRow(request: StyleRequest, width: number): Promise<Item[]> {
  const { logo } = request;
  const picture: Item | undefined = logo && {
    role: 'logo',
    bytes: logo.bytes,
    width: Math.round(logo.width * LOGO_SCALE),
    height: Math.round(logo.height * LOGO_SCALE),
    gapAfter: request.texts.site ? PICTURE_GAP : TEXT_GAP,
  };
  return rowOf(request, picture, ['site', 'label'], width);
}

export function footRow(
  request: StyleRequest,
  portrait: Pick<Logo, 'bytes'> | undefined,
  width: number,
): Promise<Item[]> {
  const picture: Item | undefined = portrait && {
    role: 'portrait',
    bytes: portrait.bytes,
    width: ROW_HEIGHT,
    height: ROW_HEIGHT,
    gapAfter: PICTURE_GAP,
  };
  return rowOf(request, picture, ['author', 'date'], width);
}
