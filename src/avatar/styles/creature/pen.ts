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
}

export const WHITE = '#fff';
export const PINK = '#ff8fa8';
export const GOLD = '#ffcf3f';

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
