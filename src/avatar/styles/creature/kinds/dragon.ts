import type { Character } from '../kind.js';
import { BONE, line, oval, pair, patch, solid, stroke, WHITE } from '../pen.js';

const HORNS = [
  'M12-23Q20-29 21-42 32-30 23-16Z',
  'M12-23Q27-27 22-41 38-31 24-15Z',
  'M13-22 18-30l-2-9 6 5 5-6Q30-26 23-16Z',
];

export const dragon: Character = {
  body: ({ fur, light, dark, accent }, { form, extra }) =>
    pair(solid('M15 35Q24 17 42 11 38 19 41 26 34 26 34 34 28 32 23 42Z', accent)) +
    solid('M-21 54C-22 30-14 18 0 18S22 30 21 54Z', fur) +
    patch('M-9 26H9l3 28h-24Z', light) +
    stroke('M-8 36H8M-9 43H9', fur, 2) +
    pair(
      solid(form(...HORNS), BONE) +
        solid(
          extra('M25-14 38-16 34-8 39-3 33 0l2 6-10 1Z', 'M25-15 39-13 31-6 38 0 29 3 32 10 20 9Z'),
          dark,
        ),
    ) +
    solid(
      'M0-26C18-26 28-17 28-4q0 9-6 13C25 24 13 29 0 29S-25 24-22 9q-6-4-6-13C-28-17-18-26 0-26Z',
      fur,
    ) +
    patch('M-20.5 16Q0 23 20.5 16C18 25 9 27.8 0 27.8S-18 25-20.5 16', light) +
    pair(patch(oval(21, 3, 3.2, 2.2), '#ff9db0cc')),
  nose: ({ ink }) => pair(line('M3.5 7Q7 2 11 7') + patch(oval(7.2, 9.5, 1.6, 1.3), ink)),
  cap: ({ accent }, { pattern }) =>
    pattern(
      solid('M-5-24Q-4-33 0-38 4-33 5-24 0-21-5-24Z', accent),
      solid('M-10-25l1-8 5 4 4-10 4 10 5-4 1 8Q0-23-10-25Z', accent),
    ) + patch('M0-20l3 4-3 3-3-3Z', accent),
  grin: (isOpen, { ink }) =>
    (isOpen ? solid('M-12 0H12Q9 8 0 8T-12 0Z', ink) : line('M-13 0Q0 5 13 0')) +
    pair(isOpen ? patch('M4 1 6.5 6 9 1Z', WHITE) : solid('M4 2.3 8.5 8.5 11.5 .6Z', WHITE)),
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
