import type { Character } from '../kind.js';
import { BONE, line, oval, pair, patch, solid } from '../pen.js';

export const skull: Character = {
  body: ({ dark, light }) =>
    solid('M-27 52Q-25 27 0 27T27 52Z', dark) +
    solid(
      'M0-29C19-29 30-17 30-2q0 14-12 17v7q0 7-7 7h-22q-7 0-7-7v-7q-12-3-12-17C-30-17-19-29 0-29Z',
      BONE,
    ) +
    pair(patch(oval(13, 0, 10), light)) +
    line('M9-28 7-23l4 3-2 4'),
  nose: ({ ink }) => solid('M0 8l2.5 4.5h-5Z', ink),
  jaw: (isOpen, isSad) => {
    if (isSad) return line('M-11 4Q0-4 11 4M-6-2v6M0-3v6M6-2v6');
    return line(
      isOpen ? 'M-11-3H11Q9 5 0 5T-11-3ZM-4-3v7M4-3v7' : 'M-11-1Q0 5 11-1M-6-2v6M0-1v6M6-2v6',
    );
  },
  top: -29,
  side: 30,
  neck: 32,
  collar: 18,
  mouth: 20,
  isPale: true,
};
