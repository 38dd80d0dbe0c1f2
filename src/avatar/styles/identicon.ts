import {
  allowIf,
  type Declarations,
  type Description,
  flagOption,
  isBetween,
  isListOf,
  wholeOption,
} from '../../core/options.js';
import { lookUp, rounded } from '../art-values.js';
import { groundFor, nth } from '../colors.js';
import { MAX_SIDE } from '../common-options.js';
import { cover } from '../outlines.js';
import type { AvatarStyle } from '../types.js';

export type BlockType = 'rectangle' | 'rotated' | 'triangle' | 'pie';

export interface IdenticonOptions {
  /** 1 to 16. Default 5. */
  columns: number;
  /** 1 to 16. Default 5. */
  rows: number;
  /** How often each type of block is drawn, against the others: 0 to 100. */
  blocks: Partial<Record<BlockType, number>>;
  /** A colour for each block, in place of one for all. Default `false`. */
  multicolor: boolean;
  /** Percent of the picture, 0 to 45, for all sides or for each as in CSS. Default 12, or 18 in a shape. */
  padding?: number | readonly number[];
  /** Swaps the blocks' colour and the ground's. Default `false`. */
  inverted: boolean;
  /** Pixels, 1 to 2048, in place of `size`. */
  width?: number;
  height?: number;
}

export interface IdenticonArt {
  /** A row of the grid each, with a key of `BLOCKS` for each cell. */
  cells: string[];
  multicolor: boolean;
  /** Top, right, bottom, left. */
  padding: number[];
  inverted: boolean;
}

/** Each from the top left of a cell that is 2 wide. Corners count top left, top right, then below. */
const BLOCKS: Record<string, string> = {
  '.': '',
  '#': 'h2v2h-2z',
  '+': 'm1 0 1 1-1 1-1-1z',
  1: 'h2l-2 2z',
  2: 'h2v2z',
  3: 'l2 2h-2z',
  4: 'm2 0v2h-2z',
  v: 'h2l-1 2z',
  a: 'h2a2 2 0 0 1-2 2z',
  b: 'h2v2a2 2 0 0 1-2-2z',
  c: 'a2 2 0 0 1 2 2h-2z',
  d: 'm2 0v2h-2a2 2 0 0 1 2-2z',
  o: 'm1 0a1 1 0 1 1-.01 0z',
};

/** The same by character code, which is several times faster to look up. */
const PATHS: string[] = [];
for (const [key, path] of Object.entries(BLOCKS)) PATHS[key.charCodeAt(0)] = path;

/** Four turns of a type, where neighbours mirror each other; then two that fit the middle column. */
const TURNS: Record<BlockType, string> = {
  rectangle: '######',
  rotated: '++++++',
  triangle: '1234vv',
  pie: 'abcdoo',
};

const TYPES = Object.keys(TURNS) as BlockType[];
const ALL_TURNS = Object.values(TURNS);

/** Cells are dealt, not tossed for, so that no grid comes out nearly empty or nearly full. */
const FILLED_SHARE = 0.66;

/** Any other shape would cut off the grid's corners. */
export const usualPadding = (shape = 'square'): number => (shape === 'square' ? 12 : 18);

const MAX_CELLS = 16;
const MAX_PADDING = 45;
const MAX_WEIGHT = 100;
const SIDES = 4;

const isPadding = (value: unknown): boolean => isBetween(value, 0, MAX_PADDING);

function isWeights(value: unknown): boolean {
  const isWeight = ([type, weight]: [string, unknown]): boolean =>
    TYPES.includes(type as BlockType) && isBetween(weight, 0, MAX_WEIGHT);
  return (
    Object.entries(value as object).every(isWeight) && Object.values(value as object).some(Boolean)
  );
}

const options: Declarations<IdenticonOptions, Description> = {
  columns: { ...wholeOption(1, MAX_CELLS, 5), label: 'Columns', help: 'cells across the grid' },
  rows: { ...wholeOption(1, MAX_CELLS, 5), label: 'Rows', help: 'cells down the grid' },
  blocks: {
    type: 'weights',
    label: 'Blocks',
    help: 'how often each type of block is drawn, against the others',
    allowed: `weights of 0 to ${MAX_WEIGHT} for ${TYPES.join(', ')}`,
    max: MAX_WEIGHT,
    control: { max: 10 },
    default: { rectangle: 4, rotated: 1, triangle: 3, pie: 4 },
    read: allowIf(isWeights),
  },
  multicolor: { ...flagOption, label: 'A colour per block', help: 'a colour for each block' },
  padding: {
    type: 'list',
    label: 'Padding',
    help: 'in percent, for all sides or for each as in CSS',
    allowed: `1 to ${SIDES} numbers from 0 to ${MAX_PADDING}`,
    max: MAX_PADDING,
    read: allowIf((value) => isListOf([value].flat(), SIDES, isPadding)),
  },
  inverted: { ...flagOption, label: 'Inverted', help: "swaps the blocks' colour and the ground's" },
  width: { ...wholeOption(1, MAX_SIDE), label: 'Width', help: 'in pixels, in place of the size' },
  height: { ...wholeOption(1, MAX_SIDE), label: 'Height', help: 'in pixels, in place of the size' },
};

/** A mirrored grid of blocks. */
export const identicon: AvatarStyle<IdenticonOptions, IdenticonArt> = {
  name: 'identicon',

  options,

  select({ random, shape }, { columns, rows, blocks, multicolor, padding, inverted }) {
    const next = random('grid');
    let total = 0;
    const limits = TYPES.map((type) => {
      total += blocks[type] ?? 0;
      return total;
    });
    let toDeal = Math.ceil(columns / 2) * rows;
    let toFill = Math.round(toDeal * FILLED_SHARE);
    const cells: string[] = [];
    while (cells.length < rows) {
      let row = '';
      // From the middle outwards.
      while (row.length < columns) {
        let turns = '......';
        if (next() * toDeal-- < toFill) {
          const roll = next() * total;
          let type = 0;
          while (roll >= (limits[type] as number)) type++;
          turns = ALL_TURNS[type] as string;
          toFill--;
        }
        const turn = Math.floor(next() * 4);
        const isMiddle = !row && columns % 2;
        row = isMiddle ? turns.charAt(4 + (turn % 2)) : turns[turn] + row + turns[turn ^ 1];
      }
      cells.push(row);
    }
    const sides = typeof padding === 'number' ? [padding] : (padding ?? []);
    const [top = usualPadding(shape), right = top, bottom = top, left = right] = sides;
    return { cells, multicolor, padding: [top, right, bottom, left], inverted };
  },

  render({ cells, multicolor, padding, inverted }, { colors, background, animate }) {
    const [top = 0, right = 0, bottom = 0, left = 0] = padding.map((side) => rounded(side, 1000));
    const columns = cells[0]?.length ?? 1;
    const paths: string[] = [];
    cells.forEach((row, y) => {
      for (let x = 0; x < columns; x++) {
        const block = PATHS[row.charCodeAt(x)] ?? lookUp(BLOCKS, 'a cell', row.charAt(x));
        // Colours run diagonally from both sides, and so are mirrored too.
        const color = multicolor ? (y + Math.min(x, columns - 1 - x)) % colors.length : 0;
        if (block) paths[color] = `${paths[color] ?? ''}M${2 * x} ${2 * y}${block}`;
      }
    });
    const ink = (color: string): string => (inverted ? groundFor(color) : color);
    const filled = paths.map(
      (path, index) => `<path d="${path}" fill="${ink(nth(colors, index))}"/>`,
    );
    const across = rounded((100 - left - right) / columns / 2, 1000);
    const down = rounded((100 - top - bottom) / cells.length / 2, 1000);
    const grid = `<g transform="matrix(${across} 0 0 ${down} ${left} ${top})">${filled.join('')}</g>`;
    const first = nth(colors, 0);
    const ground =
      inverted || background === 'themed' ? cover(inverted ? first : groundFor(first)) : '';
    return `${ground}<g${animate('50%{transform:scale(.92)}', 4)}>${grid}</g>`;
  },
};
