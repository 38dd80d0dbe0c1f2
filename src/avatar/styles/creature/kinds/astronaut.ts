import type { Character } from '../kind.js';
import { BROAD_SHOULDERS } from '../motifs.js';
import { line, oval, pair, patch, STEEL, solid, stroke, WHITE } from '../pen.js';

const FRINGES = [
  'M-23-7C-22-24 22-24 23-7Q12-8 6-14-6-7-23-7Z',
  'M-23-7C-22-24 22-24 23-7q-5 0-8-5-4 4-8 0-4 4-7 0-4 4-8 0-4 4-7 0-3 5-8 5Z',
  'M-23-7C-22-24 22-24 23-7Q8-7 0-16-8-7-23-7Z',
];

export const astronaut: Character = {
  body: ({ fur, accent, skin, coal, hair, dark }, { form, pattern, extra }) =>
    solid(BROAD_SHOULDERS, WHITE) +
    pair(stroke('M22 33l5 14', fur, 4)) +
    solid('M-10 36H10V50H-10Z', STEEL) +
    patch(oval(-4, 41, 2.2), accent) +
    patch(oval(4, 41, 2.2), dark) +
    solid('M-20 22H20v6Q0 37-20 28Z', fur) +
    extra(
      line('M33-6V-22') + solid(oval(33, -24, 2.8), accent),
      '',
      pair(line('M32-6l1-14') + solid(oval(33, -22, 2.4), accent)),
    ) +
    pair(solid('M29-9h4q4 0 4 4V4q0 4-4 4h-4Z', fur)) +
    solid(oval(0, -2, 32, 30), WHITE) +
    solid(oval(0, 0, 27, 23), coal) +
    patch(oval(0, 1, 23.5, 20), skin) +
    solid(form(...FRINGES), pattern(hair, '#6b3f2a', dark, '#e07b2e')) +
    stroke('M-4-27.5h8', fur, 3),
  top: -32,
  side: 33,
  neck: 30,
  collar: 22,
  mouth: 11,
  eyeFrame: { y: 1, spacing: 11.5, side: 26, strap: [-8, -21] },
  eyeScale: 0.88,
  isPale: true,
  isUntopped: true,
};
