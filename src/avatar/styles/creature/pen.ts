// Creatures are drawn about the middle of the face, with one pen: everything inherits its outline.

/** The colours of one creature. */
export interface Paints {
  ink: string;
  fur: string;
  light: string;
  dark: string;
  accent: string;
  skin: string;
  hair: string;
  /** Stands for black, and still shows an outline. */
  coal: string;
}

export const PEN_WIDTH = 2.3;

export const WHITE = '#fff';
export const PINK = '#ff8fa8';
export const GOLD = '#ffcf3f';
export const BONE = '#fdfaf3';
export const LEAF = '#6fd66a';
export const RED = '#f0484f';
export const STEEL = '#d5dbea';
export const DARK_STEEL = '#9ca6c4';

/** A highlight and a shadow, for any colour. */
export const GLEAM = '#ffffffb3';
export const SHADE = '#10083326';

/** With an outline. */
export const solid = (path: string, fill: string): string => `<path d="${path}" fill="${fill}"/>`;

/** Without one. */
export const patch = (path: string, fill: string): string =>
  `<path d="${path}" fill="${fill}" stroke="none"/>`;

export const line = (path: string): string => `<path d="${path}"/>`;

export const stroke = (path: string, color: string, width: number): string =>
  `<path d="${path}" stroke="${color}" stroke-width="${width}"/>`;

export function oval(x: number, y: number, across: number, down = across): string {
  return `M${x} ${y - down}a${across} ${down} 0 1 0 .01 0z`;
}

export const placed = (transform: string, markup: string): string =>
  markup && `<g transform="${transform}">${markup}</g>`;

export const lowered = (y: number, markup: string): string =>
  y === 0 ? markup : placed(`translate(0 ${y})`, markup);

/** The right half, and its mirror image. */
export const pair = (markup: string): string => markup + placed('scale(-1 1)', markup);

/** A band of colour with an outline. */
export const cord = (path: string, ink: string, color: string, width = 2.8): string =>
  stroke(path, ink, width + 4.2) + stroke(path, color, width);

export const turned = (degrees: number, markup: string): string =>
  placed(`rotate(${degrees})`, markup);

/** At another size, with outlines still as wide as the pen. */
export const scaled = (scale: number, markup: string): string =>
  `<g transform="scale(${scale})" stroke-width="${(PEN_WIDTH / scale).toFixed(2)}">${markup}</g>`;

export const moved = (x: number, y: number, markup: string): string =>
  placed(`translate(${x} ${y})`, markup);

/** With outlines of another colour, if one is given. */
export const inked = (color: string | undefined, markup: string): string =>
  color ? `<g stroke="${color}">${markup}</g>` : markup;
