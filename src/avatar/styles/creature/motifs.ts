// Pieces that several kinds share.
import { line, moved, oval, type Paints, patch, RED, scaled, solid, WHITE } from './pen.js';

export const SHOULDERS = 'M-24 50C-24 30-14 18 0 18S24 30 24 50Z';
export const BROAD_SHOULDERS = 'M-33 54C-33 30-20 20 0 20S33 30 33 54Z';

export const chest = ({ fur, light }: Paints): string =>
  solid(SHOULDERS, fur) + patch(oval(0, 45, 11, 15), light);

/** The motifs below lie about the origin, and reach about this far. */
const MOTIF_RADIUS = 10;
export const STAR = 'M0-10 3-3.8 9.8-2.9 4.9 1.9 6 8.6 0 5.4-6 8.6-4.9 1.9-9.8-2.9-3-3.8Z';
export const HEART = 'M0 9C-16-1-7-14 0-5 7-14 16-1 0 9Z';
const SPARKLE = 'M0-10Q2-2 10 0 2 2 0 10-2 2-10 0-2-2 0-10Z';

export type Spot = [x: number, y: number, radius: number];

export const dots = (...spots: Spot[]): string => spots.map((spot) => oval(...spot)).join('');

export const stamp = (motif: string, [x, y, radius]: Spot, fill: string): string =>
  moved(x, y, scaled(radius / MOTIF_RADIUS, solid(motif, fill)));

export const sparkles = (...spots: Spot[]): string =>
  spots
    .map(([x, y, radius]) => moved(x, y, scaled(radius / MOTIF_RADIUS, patch(SPARKLE, WHITE))))
    .join('');

export const cherry = (x: number, y: number): string =>
  moved(
    x,
    y,
    line('M0-4q1-4 5-5') + solid(oval(0, 0, 5.5), RED) + patch(oval(-1.8, -1.8, 1.4), WHITE),
  );
