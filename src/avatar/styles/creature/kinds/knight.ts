import type { Character } from '../kind.js';
import { SHOULDERS } from '../motifs.js';
import { DARK_STEEL, GOLD, line, oval, pair, patch, STEEL, solid, stroke, WHITE } from '../pen.js';

export const knight: Character = {
  body: ({ fur, skin, accent }, { pattern, extra }) =>
    solid(SHOULDERS, fur) +
    pattern(
      stroke('M-5 35v16M5 35v16', WHITE, 3.5),
      stroke('M-10 43 0 36l10 7', WHITE, 4),
      patch('M0 33l6 6-6 7-6-7Z', GOLD),
    ) +
    pair(solid('M15 27Q34 20 37 44 22 44 15 27Z', STEEL)) +
    solid('M-29 0C-29-39 29-39 29 0V15Q22 27 0 30-22 27-29 15Z', STEEL) +
    solid('M-23-12H23V7Q21 19 0 20-21 19-23 7Z', skin) +
    solid('M-29 10Q-16 20 0 21 16 20 29 10v7Q20 29 0 32-20 29-29 17Z', DARK_STEEL) +
    solid('M-30-7-29-16Q-12-19 0-25 12-19 29-16L30-7Q15-12 0-11-15-12-30-7Z', DARK_STEEL) +
    extra(line('M0-20v5M-6-18.5v3.5M6-18.5v3.5M-12-16.5v2M12-16.5v2'), pair(line('M4-17l15 3'))) +
    pair(solid(oval(29, -6, 3.6), accent)),
  cap: ({ fur, accent }, { form }) =>
    form(
      solid('M-3-30C-9-48 14-51 22-39q4 6 9 7Q20-26 13-35 7-39 3-30Z', fur),
      pair(solid('M1-30Q5-44 18-39 15-31 1-30Z', accent)) +
        solid('M0-29Q-11-40 0-48 11-40 0-29Z', fur),
      solid('M-6-30-17-39Q0-54 17-39L6-30Z', fur) + line('M-2-33l-4-8M2-33l4-8'),
    ) + solid('M-4-32h8l1 5H-5Z', GOLD),
  top: -29,
  side: 30,
  neck: 33,
  collar: 20,
  mouth: 10,
  eyeFrame: { y: 0, spacing: 11.5, side: 24, strap: [-3, -11] },
  eyeScale: 0.88,
  isUnmarked: true,
  isUntopped: true,
};
