import type { Character } from '../kind.js';
import { BONE, line, oval, pair, patch, placed, solid, WHITE } from '../pen.js';

const HORNS = [
  'M12-23Q20-29 21-42 32-30 23-16Z',
  'M12-23Q27-27 22-41 38-31 24-15Z',
  'M13-22 18-30l-2-9 6 5 5-6Q30-26 23-16Z',
];

export const dragon: Character = {
  body: ({ fur, light, dark, accent }, { form, extra }) =>
    pair(
      solid('M16 36Q22 19 41 12 39 20 43 27 37 28 37 36 31 35 27 44Z', accent) +
        line('M39 14 29 33'),
    ) +
    solid('M-21 54C-22 30-14 18 0 18S22 30 21 54Z', fur) +
    solid('M-9 26H9l3 28h-24Z', light) +
    line('M-10 36h20M-10.5 43h21') +
    pair(
      solid(form(...HORNS), BONE) +
        solid(
          extra('M25-14 38-16 34-8 39-3 33 0l2 6-10 1Z', 'M25-12Q33-11 39-18 41-1 26 4Z'),
          dark,
        ),
    ) +
    solid('M0-26C18-26 28-17 28-3q0 9-6 14H-22q-6-5-6-14C-28-17-18-26 0-26Z', fur) +
    solid('M-11 7Q0 3 11 7C26 4 28 29 0 29S-26 4-11 7Z', light),
  nose: ({ ink }) =>
    pair(placed('translate(9 11.5) rotate(-30)', patch(oval(0, 0, 2.4, 1.5), ink))),
  cap: ({ accent }, { pattern }) =>
    pattern(
      solid('M-5-24Q-4-33 0-38 4-33 5-24 0-21-5-24Z', accent),
      solid('M-10-25l1-8 5 4 4-10 4 10 5-4 1 8Q0-23-10-25Z', accent),
    ) + patch('M0-20l3 4-3 3-3-3Z', accent),
  grin: (isOpen, { ink }) =>
    (isOpen ? solid('M-12 0H12Q9 8 0 8T-12 0Z', ink) : line('M-13 0Q0 5 13 0')) +
    pair(isOpen ? patch('M4 1 6.5 6 9 1Z', WHITE) : solid('M4.5 2.3 8 7.5 10.5 1Z', WHITE)),
  top: -26,
  side: 29,
  neck: 32,
  collar: 17,
  mouth: 17,
  eyeFrame: { y: -5, spacing: 13, side: 29, strap: [-8, -20] },
  hasTallEars: true,
  isUnmarked: true,
  isUntopped: true,
  isMasked: true,
};
