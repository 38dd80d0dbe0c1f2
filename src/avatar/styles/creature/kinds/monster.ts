import type { Character } from '../kind.js';
import { line, oval, pair, patch, solid, WHITE } from '../pen.js';

export const monster: Character = {
  body: ({ fur, light }) =>
    pair(solid(oval(29, -19, 7), fur)) +
    solid(
      'M-34 52l-4-10 4-3-5-10 5-2-4-11 5-1C-34-14-24-27-10-27l3-4 5 3 5-4 4 5C24-27 34-14 33 15l5 1-4 11 5 2-5 10 4 3-4 10Z',
      fur,
    ) +
    patch('M-17 52Q-19 36-11 30l4 4 7-5 7 5 4-4Q19 36 17 52Z', light),
  grin: (isOpen, { ink }) =>
    (isOpen ? solid('M-13-1H13Q11 10 0 10T-13-1Z', ink) : line('M-14-1Q0 6 14-1')) +
    pair(solid(isOpen ? 'M3-1 6.5 6 10-1Z' : 'M3.5 2.3 7.5 8.5 10 .8Z', WHITE)),
  top: -28,
  side: 32,
  neck: 30,
  collar: 35,
  mouth: 12,
  antennae: 0.35,
};
