import type { Direction } from '../core/direction.js';
import type { Size } from '../core/size.js';
import type { Anchor } from './align.js';
import { type Box, type CardFrame, COLUMN, PADDING } from './frame.js';
import type { Logo } from './logo.js';
import type { FittedText } from './text/fit.js';
import type { RoleStyle, TextAlign, TextRole } from './text/style.js';

export type CardText = TextRole | 'label' | 'author' | 'date';

/** A text in its place. `column` is what it wraps in, and `box` is what its lines take up. */
export interface TextBlock extends Pick<FittedText, 'text' | 'style'> {
  role: CardText;
  align: TextAlign;
  column: Box;
  box: Box;
}

export interface Layout {
  blocks: TextBlock[];
  logo?: Logo & Box;
  /** The author's picture, which is cut to a circle. */
  portrait?: Logo & Box;
  /** Around all the text and the logo. */
  content: Box;
}

export interface LayoutRequest {
  frame: CardFrame;
  anchor: Anchor;
  direction: Direction;
  logo?: Logo;
  /**
   * Fits that role's text into the room; `undefined` if the card has no such text.
   * @param type In place of the role's usual one.
   */
  fit(role: CardText, room: Size, type?: RoleStyle): Promise<FittedText | undefined>;
}

const SITE_GAP = 24;
const SUBTITLE_GAP = 16;
const LOGO_GAP = 14;
const SITE_HEIGHT = 36;

/** As shares of the frame's height. A title that took more would leave the art no room. */
const MAX_TITLE_SHARE = 0.52;
const MAX_SUBTITLE_SHARE = 0.2;

/** A story's top and bottom lie under an app's own buttons, so tall frames get more padding there. */
const TALL_ASPECT = 1.5;
const TALL_PADDING_SHARE = 0.13;

export function verticalPadding({ width, height }: CardFrame, usual = PADDING): number {
  return height / width > TALL_ASPECT ? height * TALL_PADDING_SHARE : usual;
}

export function alignOf(share: number): TextAlign {
  if (share === 0) return 'left';
  return share === 1 ? 'right' : 'center';
}

/** Stacks the site's row, the title and the subtitle, and puts the stack at its anchor. */
export async function layOut(request: LayoutRequest): Promise<Layout> {
  const { frame, anchor, direction, logo, fit } = request;
  const paddingY = verticalPadding(frame);
  const roomHeight = frame.height - 2 * paddingY;
  const logoSpan = logo ? logo.width + LOGO_GAP : 0;

  const [site, subtitle] = await Promise.all([
    fit('site', { width: COLUMN - logoSpan, height: SITE_HEIGHT }),
    fit('subtitle', { width: COLUMN, height: frame.height * MAX_SUBTITLE_SHARE }),
  ]);
  const rowWidth = site ? logoSpan + site.width : (logo?.width ?? 0);
  const rowHeight = Math.max(site?.height ?? 0, logo?.height ?? 0);
  const above = rowHeight > 0 ? rowHeight + SITE_GAP : 0;
  const below = subtitle ? SUBTITLE_GAP + subtitle.height : 0;
  const titleRoom = Math.min(roomHeight - above - below, frame.height * MAX_TITLE_SHARE);
  const title = await fit('title', { width: COLUMN, height: titleRoom });

  const titleHeight = title?.height ?? 0;
  const height = above + titleHeight + below;
  const width = Math.max(rowWidth, title?.width ?? 0, subtitle?.width ?? 0);
  const top = Math.round(paddingY + (roomHeight - height) * anchor.y);
  const leftOf = (span: number): number => PADDING + (frame.width - 2 * PADDING - span) * anchor.x;

  const blocks: TextBlock[] = [];
  function place(role: TextRole, fitted: FittedText, x: number, y: number): void {
    const { text, style, wrap } = fitted;
    const box = { x, y, width: fitted.width, height: fitted.height };
    const column = { ...box, x: Math.round(x - (wrap - fitted.width) * anchor.x), width: wrap };
    blocks.push({ role, text, style, align: alignOf(anchor.x), column, box });
  }

  const rowLeft = leftOf(rowWidth);
  const inRow = (part: Size): number => top + Math.round((rowHeight - part.height) / 2);
  const logoLeads = direction === 'ltr';
  if (site) place('site', site, rowLeft + (logoLeads ? logoSpan : 0), inRow(site));
  if (title) place('title', title, leftOf(title.width), top + above);
  if (subtitle) {
    place('subtitle', subtitle, leftOf(subtitle.width), top + height - subtitle.height);
  }
  return {
    blocks,
    logo: logo && {
      ...logo,
      x: Math.round(logoLeads ? rowLeft : rowLeft + rowWidth - logo.width),
      y: inRow(logo),
    },
    content: { x: leftOf(width), y: top, width, height },
  };
}
