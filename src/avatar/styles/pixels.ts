import {
  allowIf,
  type Declarations,
  type Description,
  reject,
  wholeOption,
} from '../../core/options.js';
import type { Random } from '../../core/random.js';
import { isDeep, mix, NIGHT, nth, WHITE } from '../colors.js';
import { cover } from '../outlines.js';
import type { AvatarStyle } from '../types.js';

/** Where a lit cell is, in a box of 100 by 100. */
export interface PixelCell {
  x: number;
  y: number;
  size: number;
  /** Its row's colour, which is also the fill that its elements inherit. */
  color: string;
}

export interface PixelsOptions {
  /** The cells along a side are 4 more than this, 1 to 10. Default 5. */
  complexity: number;
  /** The cells along a side, 5 to 32, in place of `complexity`. */
  cells?: number;
  /** `'square'` (the default), `'circle'`, or a function that gives a cell's SVG. */
  cell: 'square' | 'circle' | ((cell: PixelCell) => string);
}

export interface PixelsArt {
  /** Bits, as text. A cell is lit where its column's bit and its row's differ. */
  columns: string;
  rows: string;
  /** For each row, which of the colours it has. */
  tones: number[];
  isDark: boolean;
  cell: 'square' | 'circle' | 'custom';
}

const LEAST_SIDE = 4;
const MAX_COMPLEXITY = 10;
const MAX_CELLS = 32;

/** A finer grid than this would be noise in the plain weave, and long as markup. */
const MAX_PLAIN_SIDE = LEAST_SIDE + MAX_COMPLEXITY;

/** The widest band of a fine weave is about this share of the side. */
const WIDEST_BAND = 1 / 6;

const CELLS = ['square', 'circle'];

const options: Declarations<PixelsOptions, Description> = {
  complexity: {
    ...wholeOption(1, MAX_COMPLEXITY, 5),
    label: 'Complexity',
    help: 'how fine the grid is',
  },
  cells: {
    ...wholeOption(LEAST_SIDE + 1, MAX_CELLS),
    label: 'Cells',
    help: 'how many along a side, in place of complexity',
    control: { switchLabel: 'Own number of cells', start: 24 },
  },
  cell: {
    type: 'choice',
    label: 'Cell',
    help: 'the shape of each pixel',
    allowed: '"square", "circle" or a function',
    choices: CELLS,
    default: 'square',
    read: allowIf((value) => CELLS.includes(value as string) || typeof value === 'function'),
  },
};

/** No run is longer than `longest`: long runs both ways would make flags and crosses. */
function bits(next: Random, count: number, longest: number): string {
  let text = '';
  while (text.length < count) {
    const bit = next() < 0.5 ? 0 : 1;
    text += text.endsWith(`${bit}`.repeat(longest)) ? 1 - bit : bit;
  }
  return text;
}

/** Bands that widen and narrow by steps, so that fine cells add up to figures that read when small. */
function bands(next: Random, count: number, widest: number): string {
  let text = '';
  let bit = next() < 0.5 ? 0 : 1;
  let width = 1 + Math.floor(next() * widest);
  let step = next() < 0.5 ? 1 : -1;
  while (text.length < count) {
    text += `${bit}`.repeat(width);
    bit = 1 - bit;
    if (width + step < 1 || width + step > widest) step = -step;
    // Now and then a single thread breaks the steps.
    width = next() < 0.25 && width > 2 ? 1 : width + step;
  }
  return text.slice(0, count);
}

/** Mirroring makes a figure of what would be noise. */
function mirrored(half: string, side: number): string {
  return (
    half +
    [...half]
      .reverse()
      .slice(side % 2)
      .join('')
  );
}

function weave(next: Random, side: number): Pick<PixelsArt, 'columns' | 'rows'> {
  const half = Math.ceil(side / 2);
  if (side > MAX_PLAIN_SIDE) {
    const widest = Math.ceil(side * WIDEST_BAND);
    const columns = mirrored(bands(next, half, widest), side);
    return { columns, rows: mirrored(bands(next, half, widest), side) };
  }
  const isWide = next() < 0.5;
  const columns = mirrored(bits(next, half, isWide ? 3 : 2), side);
  return { columns, rows: bits(next, side, isWide ? 2 : 4) };
}

/** A weave: two bit patterns crossed with XOR, and a colour for each row. */
export const pixels: AvatarStyle<PixelsOptions, PixelsArt> = {
  name: 'pixels',

  options,

  select({ random }, { complexity, cells, cell }) {
    const next = random('pixels');
    const side = cells ?? LEAST_SIDE + complexity;
    const { columns, rows } = weave(next, side);
    return {
      columns,
      rows,
      tones: [...rows].map((_, row) => Math.floor(((row + 2 * next()) * 3) / (side + 1))),
      isDark: next() < 0.5,
      cell: typeof cell === 'function' ? 'custom' : cell,
    };
  },

  render(
    { columns, rows, tones, isDark, cell: kind },
    { colors, background, animate, id },
    { cell },
  ) {
    const draw = typeof cell === 'function' ? cell : undefined;
    if (kind === 'custom' && !draw) reject('cell', "the spec's own function", cell);
    const size = 100 / columns.length;
    const square = kind === 'circle' ? 'm.5.06a.44.44 0 1 1-.01 0' : 'h1v1h-1z';
    // A deep colour's own tint is the ground, whatever the seed chose.
    const deep = colors.find(isDeep);
    const ground = mix(deep ?? nth(colors, 0), isDark && !deep ? NIGHT : WHITE, 0.8);
    let markup = background === 'themed' ? cover(ground) : '';
    const litIn = (bit: string): number[] =>
      [...columns].flatMap((columnBit, column) => (columnBit === bit ? [] : [column]));
    // Without crisp edges, the ground would show in a hairline between two rows.
    const crisp = kind === 'square' ? ' shape-rendering="crispEdges"' : '';

    function pathOf(bit: string, row: number, more = ''): string {
      let cells = '';
      for (let column = 0; column < columns.length; column++) {
        if (columns[column] !== bit) cells += `M${column} ${row}${square}`;
      }
      return `<path${more} d="${cells}" transform="scale(${size})"${crisp}/>`;
    }

    // There are only two kinds of row, so a fine grid draws each once.
    const reusesRows = !draw && columns.length > MAX_PLAIN_SIDE;
    if (reusesRows) {
      markup += `<defs>${pathOf('0', 0, ` id="${id}-row0"`)}${pathOf('1', 0, ` id="${id}-row1"`)}</defs>`;
    }

    function rowOf(bit: string, row: number, color: string): string {
      const y = row * size;
      if (reusesRows) return `<use href="#${id}-row${bit === '1' ? 1 : 0}" y="${y}"/>`;
      if (!draw) return pathOf(bit, row);
      return litIn(bit)
        .map((column) => draw({ x: column * size, y, size, color }))
        .join('');
    }

    [...rows].forEach((bit, row) => {
      const color = nth(colors, tones[row] as number);
      const body = rowOf(bit, row, color);
      markup += `<g fill="${color}"${animate('50%{opacity:.55}', 3 + row / 2)}>${body}</g>`;
    });
    return markup;
  },
};
