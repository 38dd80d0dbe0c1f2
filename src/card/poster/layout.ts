import type { Anchor } from '../align.js';
import type { Box, CardFrame } from '../frame.js';
import { alignOf, type CardText, type Layout, type TextBlock, verticalPadding } from '../layout.js';
import type { StyleRequest } from '../style.js';
import type { FittedText } from '../text/fit.js';
import { footRow, headRow, type Item, ONE_LINE, ROW_HEIGHT, rowWidth } from './rows.js';
import { TYPE, titleType } from './type.js';

export interface PosterLayout extends Layout {
  /** The outline around the label. */
  pill?: Box;
}

const MARGIN = { x: 68, y: 56, inSquare: 68 };
const GAP = { underHead: 28, overSubtitle: 18, overFoot: 30 };

/** The longest lines. They leave a wide card's far side to the picture. */
const MEASURE = { title: 940, subtitle: 860 };

/** The most of the room between the rows that each text takes. A taller card keeps more for the picture. */
const SHARES = {
  landscape: { title: 0.92, subtitle: 0.27 },
  square: { title: 0.72, subtitle: 0.23 },
  story: { title: 0.62, subtitle: 0.19 },
};

/** Between these ratios of height to width, a card is laid out as a square. */
const SQUARISH = [0.75, 1.5] as const;

/** In ems. A large letter has more blank at its side than a small one, and would look indented. */
const TITLE_OUTDENT = 0.04;

function shapeOf({ width, height }: CardFrame): keyof typeof SHARES {
  if (height / width < SQUARISH[0]) return 'landscape';
  return height / width > SQUARISH[1] ? 'story' : 'square';
}

function blockOf(
  role: CardText,
  fitted: FittedText,
  x: number,
  y: number,
  share: number,
): TextBlock {
  const { text, style, wrap, width, height } = fitted;
  const box = { x, y, width, height };
  const column = { ...box, x: Math.round(x - (wrap - width) * share), width: wrap };
  return { role, text, style, align: alignOf(share), column, box };
}

function around(boxes: Box[]): Box {
  const x = Math.min(...boxes.map((box) => box.x));
  const y = Math.min(...boxes.map((box) => box.y));
  const right = Math.max(...boxes.map((box) => box.x + box.width));
  const bottom = Math.max(...boxes.map((box) => box.y + box.height));
  return { x, y, width: right - x, height: bottom - y };
}

type Placed = { item: Item; box: Box };

function placeRow(items: Item[], left: number, top: number): Placed[] {
  let x = left;
  return items.map((item) => {
    const { width, height } = item;
    const box = { x: Math.round(x), y: top + Math.round((ROW_HEIGHT - height) / 2), width, height };
    x += width + item.gapAfter;
    return { item, box };
  });
}

/** A row at the top, a row at the foot, and between them the title, as large as it can be. */
export async function layOutPoster(
  request: StyleRequest,
  anchor: Anchor,
  portrait?: { bytes: Uint8Array },
): Promise<PosterLayout> {
  const { frame, direction, texts, fit } = request;
  const shape = shapeOf(frame);
  const marginY = Math.round(
    verticalPadding(frame, shape === 'square' ? MARGIN.inSquare : MARGIN.y),
  );
  const width = Math.floor(frame.width - 2 * MARGIN.x);
  const leftOf = (span: number): number => MARGIN.x + (width - span) * anchor.x;

  const rowRoom = Math.min(width, MEASURE.title);
  const head = await headRow(request, rowRoom);
  const foot = await footRow(request, portrait, rowRoom);
  const end = Math.floor(frame.height - marginY);
  const top = marginY + (head.length > 0 ? ROW_HEIGHT + GAP.underHead : 0);
  const room = end - (foot.length > 0 ? ROW_HEIGHT + GAP.overFoot : 0) - top;

  const subtitleRoom = {
    width: Math.min(width, MEASURE.subtitle),
    height: Math.max(room * SHARES[shape].subtitle, ONE_LINE),
  };
  const subtitle = await fit('subtitle', subtitleRoom, TYPE.subtitle);
  const below = subtitle ? GAP.overSubtitle + subtitle.height : 0;
  const titleRoom = { width: rowRoom, height: Math.min(room - below, room * SHARES[shape].title) };
  const title = (await fit('title', titleRoom, titleType(texts.title))) as FittedText;

  const titleTop = Math.round(top + (room - title.height - below) * anchor.y);
  const outdent = Math.round(title.style.size * TITLE_OUTDENT) * (2 * anchor.x - 1);
  const blocks = [blockOf('title', title, leftOf(title.width) + outdent, titleTop, anchor.x)];
  if (subtitle) {
    const y = titleTop + title.height + GAP.overSubtitle;
    blocks.push(blockOf('subtitle', subtitle, leftOf(subtitle.width), y, anchor.x));
  }

  function rowAt(items: Item[], y: number): Placed[] {
    const [left, span] = [leftOf(rowWidth(items)), rowWidth(items)];
    const placed = placeRow(items, left, y);
    if (direction === 'ltr') return placed;
    const mirrored = (box: Box): number => Math.round(2 * left + span - box.x - box.width);
    return placed.map(({ item, box }) => ({ item, box: { ...box, x: mirrored(box) } }));
  }
  const placed = [...rowAt(head, marginY), ...rowAt(foot, end - ROW_HEIGHT)];
  const content = around([...blocks, ...placed].map(({ box }) => box));
  const layout: PosterLayout = { blocks, content };
  for (const { item, box } of placed) {
    if ('bytes' in item) {
      layout[item.role] = { ...box, bytes: item.bytes };
      continue;
    }
    const { role, text } = item;
    const x = box.x + Math.floor((box.width - text.width) / 2);
    blocks.push(
      blockOf(role, text, x, box.y + Math.round((box.height - text.height) / 2), anchor.x),
    );
    if (role === 'label') layout.pill = box;
  }
  return layout;
}
