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
const CELLS = ['square', 'circle'];

const options: Declarations<PixelsOptions, Description> = {
  complexity: {
    ...wholeOption(1, 10, 5),
    label: 'Complexity',
    help: 'how fine the grid is',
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

/** A weave: two bit patterns crossed with XOR, and a colour for each row. */
export const pixels: AvatarStyle<PixelsOptions, PixelsArt> = {
  name: 'pixels',

  options,

  select({ random }, { complexity, cell }) {
    const next = random('pixels');
    const side = LEAST_SIDE + complexity;
    const isWide = next() < 0.5;
    // Mirrored columns make a figure of what would be noise.
    const left = bits(next, Math.ceil(side / 2), isWide ? 3 : 2);
    const rows = bits(next, side, isWide ? 2 : 4);
    const right = [...left].reverse().slice(side % 2);
    return {
      columns: left + right.join(''),
      rows,
      tones: [...rows].map((_, row) => Math.floor(((row + 2 * next()) * 3) / (side + 1))),
      isDark: next() < 0.5,
      cell: typeof cell === 'function' ? 'custom' : cell,
    };
  },

  render({ columns, rows, tones, isDark, cell: kind }, { colors, background, animate }, { cell }) {
    const draw = typeof cell === 'function' ? cell : undefined;
    if (kind === 'custom' && !draw) reject('cell', "the spec's own function", cell);
    const size = 100 / columns.length;
    const square = kind === 'circle' ? 'm.5.06a.44.44 0 1 1-.01 0' : 'h1v1h-1z';
    // A deep colour's own tint is the ground, whatever the seed chose.
    const deep = colors.find(isDeep);
    const ground = mix(deep ?? nth(colors, 0), isDark && !deep ? NIGHT : WHITE, 0.8);
    let markup = background === 'themed' ? cover(ground) : '';
    [...rows].forEach((bit, row) => {
      const color = nth(colors, tones[row] as number);
      let cells = '';
      [...columns].forEach((columnBit, column) => {
        if (columnBit === bit) return;
        cells +=
          draw?.({ x: column * size, y: row * size, size, color }) ?? `M${column} ${row}${square}`;
      });
      // Without crisp edges, the ground would show in a hairline between two rows.
      const crisp = kind === 'square' ? ' shape-rendering="crispEdges"' : '';
      const body = draw ? cells : `<path d="${cells}" transform="scale(${size})"${crisp}/>`;
      markup += `<g fill="${color}"${animate('50%{opacity:.55}', 3 + row / 2)}>${body}</g>`;
    });
    return markup;
  },
};
